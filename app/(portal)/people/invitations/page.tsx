import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import {
  ActionButton,
  CheckboxField,
  FormActions,
  HiddenField,
  SubmitButton,
} from "@/components/form";
import { ClientMessages } from "@/components/i18n/client-messages";
import { DepartmentFilter } from "@/components/people/filter-fields";
import { Alert } from "@/components/ui/alert";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar } from "@/components/ui/filter-bar";
import { Link2, Mail, UserCheck } from "@/components/ui/icons";
import { Stack } from "@/components/ui/layout";
import { Page } from "@/components/ui/page";
import { readSignInMethods } from "@/lib/auth/methods";
import { isMailConfigured } from "@/lib/core/notify";
import { countNotSignedIn, type InvitationCounts } from "@/lib/organisation/invitations";
import { listDepartments } from "@/lib/organisation/manage-departments";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, withQuery, type SearchParams } from "@/lib/web/address";
import { inviteByMail, makeLinks } from "./actions";
import { Handouts } from "./handouts";

export const generateMetadata = pageTitle("invitations.title");

type CardProps = InvitationCounts & { departmentId?: string };

function MailCard({ withEmail, departmentId }: CardProps): ReactNode {
  const t = useTranslations("invitations.mail");
  return (
    <Card title={t("title")} description={t("description")}>
      <ActionButton
        variant="primary"
        action={inviteByMail}
        values={departmentId ? { departmentId } : {}}
      >
        <Mail />
        {t("send", { count: withEmail })}
      </ActionButton>
    </Card>
  );
}

function LinksCard({ withEmail, withoutEmail, departmentId }: CardProps): ReactNode {
  const t = useTranslations("invitations.links");
  const canMail = isMailConfigured();
  return (
    <ClientMessages namespaces={["invitations.links"]}>
      <Handouts action={makeLinks}>
        <Card title={t("title")} description={t(canMail ? "description" : "withoutMail")}>
          {departmentId && <HiddenField name="departmentId" value={departmentId} />}
          {withEmail > 0 && withoutEmail > 0 && (
            <CheckboxField
              name="withoutEmail"
              label={t("onlyWithoutEmail", { count: withoutEmail })}
              defaultChecked={canMail}
            />
          )}
          <FormActions>
            <SubmitButton variant={canMail && withEmail > 0 ? "secondary" : "primary"}>
              <Link2 />
              {t("make")}
            </SubmitButton>
          </FormActions>
        </Card>
      </Handouts>
    </ClientMessages>
  );
}

export default async function InvitationsPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const { departmentId } = cleanQuery(await props.searchParams);
  const counts = await orErrorPage(countNotSignedIn(actor, { departmentId }));
  const departments = await orErrorPage(listDepartments(actor));
  const { passwords } = await orErrorPage(readSignInMethods(actor.company));
  const t = await getTranslations();
  const count = counts.withEmail + counts.withoutEmail;
  const card = { ...counts, departmentId };

  const seeWho = count > 0 && (
    <LinkButton href={withQuery("/people", { signIn: "not_yet", departmentId })}>
      {t("invitations.seeWho")}
    </LinkButton>
  );
  return (
    // On paper there are only the slips, to be cut apart.
    <div className="mx-auto flex max-w-2xl flex-col gap-6 print:block print:max-w-none">
      <Stack className="print:hidden">
        <Page
          title={t("invitations.title")}
          description={count > 0 && t("invitations.waiting", { count })}
          back={{ href: "/people", label: t("people.directory.title") }}
          actions={seeWho}
        >
          {departments.length > 0 && (
            <FilterBar path="/people/invitations">
              <DepartmentFilter departments={departments} value={departmentId} />
            </FilterBar>
          )}
          {count === 0 && <EmptyState icon={UserCheck} title={t("invitations.nobody")} />}
          {counts.withEmail > 0 && isMailConfigured() && <MailCard {...card} />}
          {count > 0 && !passwords && <Alert>{t("invitations.passwordsOff")}</Alert>}
        </Page>
      </Stack>
      {count > 0 && passwords && <LinksCard key={departmentId} {...card} />}
    </div>
  );
}
