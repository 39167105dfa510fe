import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { useSummaryLine } from "@/components/applications/use-summary-line";
import { ActionButton, Form, FormActions, SubmitButton, TextAreaField } from "@/components/form";
import { Alert } from "@/components/ui/alert";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Card } from "@/components/ui/card";
import { DescriptionList } from "@/components/ui/description-list";
import { Dialog } from "@/components/ui/dialog";
import { Stack } from "@/components/ui/layout";
import { Meter } from "@/components/ui/meter";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import { readGlossary, type Glossary } from "@/lib/approvals/receipt";
import { getRecord, listRecordResults } from "@/lib/bulk/record-views";
import { parseId } from "@/lib/forms/parse";
import { RECORD_OUTCOMES, type RecordView } from "@/lib/forms/records";
import { joinParts } from "@/lib/i18n/format";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, withQuery, type SearchParams } from "@/lib/web/address";
import { confirm, repeat, undo } from "../actions";
import { StageBadge } from "../stage-badge";
import { ResultsTable } from "./results-table";

export const generateMetadata = pageTitle("records.title");

function Summary({ record, glossary }: { record: RecordView; glossary: Glossary }): ReactNode {
  const t = useTranslations("records");
  const { title, when } = useSummaryLine(glossary)(record);
  const { done, total, undoneBy } = record;
  const progress = t("progress", { done, total });
  const undone = undoneBy && {
    term: t("undoneBy"),
    value: joinParts(undoneBy.name, record.undoComment),
  };
  return (
    <Card>
      <Stack>
        <DescriptionList
          items={[
            { term: t("state"), value: <StageBadge record={record} /> },
            { term: t("what"), value: joinParts(title, when) },
            { term: t("who"), value: t("people", { count: total }) },
            { term: t("by"), value: joinParts(record.recordedBy.name, record.comment) },
            ...(undone ? [undone] : []),
          ]}
        />
        {done < total && (
          <Stack gap="sm">
            <Meter label={progress} value={done} max={total} />
            <p className="text-muted">{progress}</p>
            <AutoRefresh seconds={2} />
          </Stack>
        )}
      </Stack>
    </Card>
  );
}

function ConfirmAlert({ record }: { record: RecordView }): ReactNode {
  const t = useTranslations("records");
  const { recordId, counts, done, total } = record;
  const count = (counts.recorded ?? 0) + (counts.recorded_in_part ?? 0);
  const button = done === total && count > 0 && (
    <ActionButton variant="primary" action={confirm.bind(null, recordId)}>
      {t("confirm", { count })}
    </ActionButton>
  );
  return (
    <Alert title={t("notYet")} actions={button}>
      {t("notYetHint")}
    </Alert>
  );
}

function RepeatAlert({ record }: { record: RecordView }): ReactNode {
  const t = useTranslations("records");
  const { recordId, type, stage, counts, done, total } = record;
  if (type !== "leave" || stage === "undo" || !counts.refused || done < total) return null;
  return (
    <Alert
      tone="warning"
      title={t("leftOut", { count: counts.refused })}
      actions={<ActionButton action={repeat.bind(null, recordId)}>{t("repeat")}</ActionButton>}
    >
      {t("leftOutHint")}
    </Alert>
  );
}

function UndoDialog({ recordId }: { recordId: string }): ReactNode {
  const t = useTranslations("records");
  return (
    <Dialog variant="danger" trigger={t("undo")} title={t("undo")} description={t("undoHint")}>
      <Form action={undo.bind(null, recordId)}>
        <TextAreaField name="comment" label={t("undoComment")} hint={t("commentHint")} rows={2} />
        <FormActions>
          <SubmitButton>{t("undoConfirm")}</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}

export default async function RecordPage(props: {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const { id } = await props.params;
  const { outcome, cursor } = cleanQuery(await props.searchParams);
  const record = await orErrorPage(() => getRecord(actor, parseId(id)));
  const results = await orErrorPage(listRecordResults(actor, parseId(id), { outcome, cursor }));
  const glossary = await orErrorPage(readGlossary(actor));
  const t = await getTranslations("records");

  const { stage, counts, recordId } = record;
  const path = `/records/${recordId}`;
  const tabs = RECORD_OUTCOMES.filter((one) => counts[one]).map((one) => ({
    href: withQuery(path, { outcome: one }),
    label: t(`outcomes.${one}`, { stage }),
    count: counts[one],
    current: one === outcome,
  }));
  return (
    <Page
      title={t(stage === "preview" ? "stages.preview" : "numbered", { id: recordId })}
      back={{ href: "/records", label: t("title") }}
      actions={(stage === "record" || counts.kept) && <UndoDialog recordId={recordId} />}
    >
      {stage === "preview" && <ConfirmAlert record={record} />}
      <RepeatAlert record={record} />
      <Summary record={record} glossary={glossary} />
      <Tabs
        label={t("results")}
        tabs={[{ href: path, label: t("all"), count: record.done, current: !outcome }, ...tabs]}
      />
      <Card flush>
        <ResultsTable record={record} results={results.items} glossary={glossary} />
      </Card>
      <Pager path={path} query={{ outcome, cursor }} nextCursor={results.nextCursor} />
    </Page>
  );
}
