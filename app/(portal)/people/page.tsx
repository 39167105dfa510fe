import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { PersonLabel } from "@/components/ui/avatar";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Plus, SearchX, Upload } from "@/components/ui/icons";
import { Row } from "@/components/ui/layout";
import { Link, TextLink } from "@/components/ui/link";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { Table, type Column } from "@/components/ui/table";
import { hasHrRights, type Actor } from "@/lib/core/actor";
import type { EmployeeView } from "@/lib/forms/employee";
import { countNotSignedIn } from "@/lib/organisation/invitations";
import { listDepartments } from "@/lib/organisation/manage-departments";
import { listEmployees } from "@/lib/people/directory";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, type SearchParams } from "@/lib/web/address";
import { Filters } from "./filters";
import { SignInBadge, StatusBadge } from "./status-badge";

export const generateMetadata = pageTitle("people.directory.title");

function NameCell({ person }: { person: EmployeeView }): ReactNode {
  return (
    <Row>
      <Link href={`/people/${person.id}`} className="min-w-0 rounded-md hover:text-accent">
        <PersonLabel name={person.name} detail={person.email} />
      </Link>
      <StatusBadge person={person} />
      <SignInBadge person={person} />
    </Row>
  );
}

async function InvitationReminder({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { withEmail, withoutEmail } = await orErrorPage(countNotSignedIn(actor, {}));
  const count = withEmail + withoutEmail;
  if (count === 0) return null;
  const t = await getTranslations("invitations");
  return (
    <Alert>
      {t("waiting", { count })} <TextLink href="/people/invitations">{t("open")}</TextLink>
    </Alert>
  );
}

export default async function PeoplePage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const query = cleanQuery(await props.searchParams);
  const { search, departmentId, status = "current", signIn, cursor } = query;
  const [people, departments] = await orErrorPage(
    Promise.all([
      listEmployees(actor, { search, departmentId, status, signIn, cursor }),
      listDepartments(actor),
    ]),
  );
  const t = await getTranslations("people");
  const isHr = hasHrRights(actor);
  const numberColumn: Column<EmployeeView>[] = people.items.some((it) => it.employeeNumber)
    ? [{ header: t("directory.number"), cell: (person) => person.employeeNumber }]
    : [];

  const actions = isHr && (
    <>
      <LinkButton href="/import">
        <Upload />
        {t("directory.import")}
      </LinkButton>
      <LinkButton href="/people/new" variant="primary">
        <Plus />
        {t("add.title")}
      </LinkButton>
    </>
  );
  return (
    <Page title={t("directory.title")} actions={actions}>
      {isHr && <InvitationReminder actor={actor} />}
      <Filters query={query} departments={departments} isHr={isHr} />
      <Card flush>
        <Table
          caption={t("directory.title")}
          rows={people.items}
          rowKey={(person) => person.id}
          empty={
            <EmptyState
              icon={SearchX}
              title={t("directory.none")}
              description={t("directory.noneHint")}
            />
          }
          columns={[
            { header: t("fields.name"), cell: (person) => <NameCell person={person} /> },
            ...numberColumn,
            { header: t("fields.jobTitle"), cell: (person) => person.jobTitle },
            { header: t("fields.department"), cell: (person) => person.department },
            { header: t("fields.managerId"), cell: (person) => person.managerName },
          ]}
        />
      </Card>
      <Pager path="/people" query={query} nextCursor={people.nextCursor} />
    </Page>
  );
}
