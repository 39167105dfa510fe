import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAmountWords } from "@/components/applications/use-summary-line";
import { Badge } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { Row } from "@/components/ui/layout";
import { TextLink } from "@/components/ui/link";
import { Table } from "@/components/ui/table";
import type { Tone } from "@/components/ui/tone";
import type { Glossary } from "@/lib/approvals/receipt";
import type { RecordOutcome, RecordResultView, RecordView } from "@/lib/forms/records";
import { withQuery } from "@/lib/web/address";

const UNPAID = "unpaid";

const TONES: Record<RecordOutcome, Tone> = {
  recorded: "success",
  recorded_in_part: "info",
  refused: "warning",
  undone: "neutral",
  kept: "warning",
};

interface ResultsTableProps {
  record: RecordView;
  results: RecordResultView[];
  glossary: Glossary;
}

/** What HR can do for someone whose balance does not cover the leave. */
function Remedies(props: Omit<ResultsTableProps, "results"> & { personId: string }): ReactNode {
  const { record, glossary, personId } = props;
  const t = useTranslations("records");
  const { leaveType, from, to } = record.details as Record<string, string | undefined>;
  const offersUnpaid =
    UNPAID in glossary.leaveTypes && leaveType !== UNPAID && personId !== record.recordedBy.id;
  const unpaid = { for: personId, type: "leave", leaveType: UNPAID, from, to };
  return (
    <>
      <TextLink href={withQuery("/leave", { person: personId, type: leaveType, on: from })}>
        {t("adjustBalance")}
      </TextLink>
      {offersUnpaid && (
        <TextLink href={withQuery("/records/new", unpaid)}>{t("recordUnpaid")}</TextLink>
      )}
    </>
  );
}

/** Nobody records their own, so whoever made the record asks for the same dates as usual. */
function ownRequestPath({ type, details, recordedBy }: RecordView): string {
  const { leaveType, from, to } = details as Record<string, string | undefined>;
  return withQuery(`/applications/new/${type}`, { for: recordedBy.id, leaveType, from, to });
}

export function ResultsTable({ record, results, glossary }: ResultsTableProps): ReactNode {
  const t = useTranslations();
  const { stage, details } = record;
  const amountOf = useAmountWords(glossary);

  return (
    <Table
      caption={t("records.results")}
      rows={results}
      rowKey={({ applicantId }) => applicantId}
      empty={<EmptyState title={t("records.nobody")} />}
      columns={[
        { header: t("records.person"), cell: ({ applicant }) => applicant.name || applicant.id },
        {
          header: t("records.result"),
          cell: ({ outcome }) => (
            <Badge tone={TONES[outcome]}>{t(`records.outcomes.${outcome}`, { stage })}</Badge>
          ),
        },
        {
          header: t("records.details"),
          cell: (result) => (
            <Row>
              {result.message ?? amountOf({ ...result, details })}
              {(result.existingId ? [result.existingId] : result.ids).map((id) => (
                <TextLink key={id} href={`/applications/${id}`}>{`#${id}`}</TextLink>
              ))}
              {result.code === "insufficient_balance" && stage !== "undo" && (
                <Remedies record={record} glossary={glossary} personId={result.applicantId} />
              )}
              {result.applicantId === record.recordedBy.id && result.outcome === "refused" && (
                <TextLink href={ownRequestPath(record)}>{t("records.submitOwn")}</TextLink>
              )}
            </Row>
          ),
        },
      ]}
    />
  );
}
