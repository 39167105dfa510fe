import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { useSummaryLine } from "@/components/applications/use-summary-line";
import { Form, FormActions, SubmitButton } from "@/components/form";
import { PersonPicker } from "@/components/people/person-picker";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { ClipboardCheck } from "@/components/ui/icons";
import { TextLink } from "@/components/ui/link";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { Table } from "@/components/ui/table";
import { readGlossary, type Glossary } from "@/lib/approvals/receipt";
import { listRecords } from "@/lib/bulk/record-views";
import type { RecordView } from "@/lib/forms/records";
import { joinParts } from "@/lib/i18n/format";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, type SearchParams } from "@/lib/web/address";
import { choosePerson } from "./actions";
import { StageBadge } from "./stage-badge";

export const generateMetadata = pageTitle("records.title");

function RecordsTable(props: { records: RecordView[]; glossary: Glossary }): ReactNode {
  const t = useTranslations("records");
  const summaryOf = useSummaryLine(props.glossary);
  return (
    <Table
      caption={t("title")}
      rows={props.records}
      rowKey={({ recordId }) => recordId}
      empty={<EmptyState icon={ClipboardCheck} title={t("none")} description={t("noneHint")} />}
      columns={[
        {
          header: t("what"),
          cell: (record) => (
            <TextLink href={`/records/${record.recordId}`}>
              {joinParts(summaryOf(record).title, summaryOf(record).when)}
            </TextLink>
          ),
        },
        { header: t("who"), cell: ({ total }) => t("people", { count: total }) },
        { header: t("by"), cell: ({ recordedBy }) => recordedBy.name },
        { header: t("state"), cell: (record) => <StageBadge record={record} /> },
      ]}
    />
  );
}

export default async function RecordsPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const { cursor } = cleanQuery(await props.searchParams);
  const { items, nextCursor } = await orErrorPage(listRecords(actor, { cursor }));
  const glossary = await orErrorPage(readGlossary(actor));
  const t = await getTranslations("records");
  return (
    <Page
      title={t("title")}
      description={t("description")}
      actions={
        <>
          <Dialog trigger={t("forOne")} title={t("forOne")} description={t("leaverHint")}>
            <Form action={choosePerson}>
              <PersonPicker name="applicantId" label={t("person")} exclude={[String(actor.id)]} />
              <FormActions>
                <SubmitButton>{t("continue")}</SubmitButton>
              </FormActions>
            </Form>
          </Dialog>
          <LinkButton variant="primary" href="/records/new">
            {t("forMany")}
          </LinkButton>
        </>
      }
    >
      <Card flush>
        <RecordsTable records={items} glossary={glossary} />
      </Card>
      <Pager path="/records" query={{ cursor }} nextCursor={nextCursor} />
    </Page>
  );
}
