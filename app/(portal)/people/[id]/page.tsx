import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ScheduleCard } from "@/components/calendar/schedule-card";
import { LinkButton } from "@/components/ui/button";
import { Network, Pencil } from "@/components/ui/icons";
import { Split } from "@/components/ui/layout";
import { Page } from "@/components/ui/page";
import { hasHrRights } from "@/lib/core/actor";
import { parseId } from "@/lib/forms/parse";
import { joinParts } from "@/lib/i18n/format";
import { getEmployee } from "@/lib/people/view";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { StatusBadge } from "../status-badge";
import { AccessCard } from "./access-card";
import { EmploymentCard } from "./employment-card";
import { PrivacyCard } from "./privacy-card";
import { ProfileCard } from "./profile-card";
import { RecordsCard } from "./records-card";
import { TermsCard } from "./terms-card";

export const generateMetadata = pageTitle("people.profile.title");

export default async function PersonPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const { id } = await props.params;
  const person = await orErrorPage(() => getEmployee(actor, parseId(id)));
  const t = await getTranslations("people");
  const cardProps = { actor, person };
  const isHr = hasHrRights(actor);

  const header = {
    title: person.name,
    badge: <StatusBadge person={person} />,
    description: joinParts(person.jobTitle, person.department),
    back: { href: "/people", label: t("directory.title") },
    actions: (
      <>
        {person.status !== "left" && (
          <LinkButton href={`/organisation?person=${id}`}>
            <Network />
            {t("profile.inChart")}
          </LinkButton>
        )}
        {isHr && !person.anonymised && (
          <LinkButton href={`/people/${id}/edit`} variant="primary">
            <Pencil />
            {t("edit.title")}
          </LinkButton>
        )}
      </>
    ),
  };
  // A colleague is told nothing of the employment.
  if (!person.status) {
    return (
      <Page width="narrow" {...header}>
        <ProfileCard {...cardProps} />
      </Page>
    );
  }

  const aside = (
    <>
      {isHr && person.status !== "left" && <AccessCard {...cardProps} />}
      <RecordsCard {...cardProps} />
      {isHr && <PrivacyCard {...cardProps} />}
    </>
  );
  return (
    <Page {...header}>
      <Split aside={aside}>
        <ProfileCard {...cardProps} />
        <EmploymentCard {...cardProps} />
        {person.status !== "left" && <ScheduleCard actor={actor} personId={id} />}
        {person.status !== "left" && <TermsCard {...cardProps} />}
      </Split>
    </Page>
  );
}
