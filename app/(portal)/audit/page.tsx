import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DateField, SelectField } from "@/components/form";
import { PersonPicker } from "@/components/people/person-picker";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Code } from "@/components/ui/code";
import { Disclosure } from "@/components/ui/disclosure";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar } from "@/components/ui/filter-bar";
import { ScrollText } from "@/components/ui/icons";
import { TextLink } from "@/components/ui/link";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { Table } from "@/components/ui/table";
import { AUDIT_KINDS, listAuditEvents } from "@/lib/audit/list";
import type { AuditKind } from "@/lib/core/audit";
import type { AuditEventView } from "@/lib/forms/audit";
import { formatsFor } from "@/lib/i18n/format";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, type SearchParams } from "@/lib/web/address";

export const generateMetadata = pageTitle("audit.page.title");

export default async function AuditPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const query = cleanQuery(await props.searchParams);
  const { items, nextCursor, filteredBy } = await orErrorPage(listAuditEvents(actor, query));
  const t = await getTranslations("audit.page");
  const label = await getTranslations("audit.kinds");
  const common = await getTranslations("common");

  const subjectOf = ({ subject, applicationId: id, data }: AuditEventView): ReactNode =>
    subject && (
      <div>
        <p>{subject.name}</p>
        {data.ownRecord === true && <Badge tone="warning">{t("ownRecord")}</Badge>}
        {id && <TextLink href={`/applications/${id}`}>{t("application", { id })}</TextLink>}
      </div>
    );
  const detailsOf = ({ data }: AuditEventView): ReactNode =>
    Object.keys(data).length > 0 && (
      <Disclosure summary={t("show")}>
        <Code>{JSON.stringify(data, null, 2)}</Code>
      </Disclosure>
    );

  return (
    <Page width="wide" title={t("title")} description={t("description")}>
      <FilterBar path="/audit">
        <SelectField
          name="kind"
          label={t("event")}
          placeholder={common("all")}
          options={AUDIT_KINDS.map((value) => ({ value, label: label(value) }))}
          defaultValue={query.kind}
        />
        <PersonPicker name="actorId" label={t("actor")} defaultValue={filteredBy.actor} />
        <PersonPicker name="subjectId" label={t("subject")} defaultValue={filteredBy.subject} />
        <DateField name="from" label={t("from")} defaultValue={query.from} />
        <DateField name="to" label={t("to")} defaultValue={query.to} />
      </FilterBar>
      <Card flush footer={<Pager path="/audit" query={query} nextCursor={nextCursor} />}>
        <Table
          caption={t("title")}
          rows={items}
          rowKey={({ id }) => id}
          empty={<EmptyState icon={ScrollText} title={t("none")} description={t("noneHint")} />}
          columns={[
            { header: t("event"), cell: ({ kind }) => label(kind as AuditKind) },
            { header: t("when"), cell: ({ at }) => formatsFor(actor).instant(at) },
            { header: t("actor"), cell: (event) => event.actor?.name ?? t("portal") },
            { header: t("subject"), cell: subjectOf },
            { header: t("details"), cell: detailsOf },
          ]}
        />
      </Card>
    </Page>
  );
}
