import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Page } from "@/components/ui/page";
import { requireHr } from "@/lib/core/actor";
import { formatDate } from "@/lib/i18n/format";
import { listDatedPolicies, listLeaveTypes } from "@/lib/leave/types";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, type SearchParams } from "@/lib/web/address";
import { DatedPolicies } from "../../dated-policies";
import { TypeForm } from "../../type-form";

export const generateMetadata = pageTitle("leave.settings.title");

export default async function LeaveTypePage(props: {
  params: Promise<{ code: string }>;
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  await orErrorPage(() => requireHr(actor));
  const { code } = await props.params;
  const types = await orErrorPage(listLeaveTypes(actor));
  const type = types.find((candidate) => candidate.code === code) ?? notFound();
  const { from } = cleanQuery(await props.searchParams);
  const policies = await orErrorPage(listDatedPolicies(actor, code));
  const chosen = policies.find((policy) => policy.from === from);
  const t = await getTranslations("leave.settings");
  return (
    <Page
      title={type.name}
      badge={<Badge>{type.code}</Badge>}
      description={t("description")}
      back={{ href: "/settings/leave", label: t("title") }}
    >
      {chosen && (
        <Alert tone="info">
          {t("correcting", { date: formatDate(actor.locale, chosen.from) })}
        </Alert>
      )}
      <TypeForm key={chosen?.from} type={{ ...type, ...chosen }} />
      <DatedPolicies code={code} policies={policies} />
    </Page>
  );
}
