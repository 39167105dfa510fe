import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert, ResultAlert } from "@/components/ui/alert";
import { Button, LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { CircleCheck } from "@/components/ui/icons";
import { TextLink } from "@/components/ui/link";
import { Table } from "@/components/ui/table";
import type { ImportName, ImportReport } from "@/lib/forms/files";
import { SkipButton, type MendProps } from "./mending";

const RESULT_PAGES: Record<ImportName, string> = {
  employees: "/people",
  balances: "/reports",
  holidays: "/settings/calendars",
  attendance: "/attendance",
  roster: "/roster",
};

interface ReportProps {
  name: string;
  report: ImportReport;
}

interface RecordsProps {
  caption: string;
  rows: ImportReport["changes"];
}

function Details({ fields }: Pick<ImportReport["changes"][number], "fields">): ReactNode {
  const t = useTranslations("files.page");
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-0.5 wrap-anywhere @max-xl:justify-end">
      {fields.map(({ label, from, to }) => (
        <li key={label}>
          <span className="text-muted">{label} </span>
          {from !== null && (
            <>
              <del className="text-muted">{from}</del> <span aria-hidden>→</span>
              <span className="sr-only">{t("becomes")}</span>{" "}
            </>
          )}
          {from === null ? to : <strong className="font-semibold">{to}</strong>}
        </li>
      ))}
    </ul>
  );
}

function Records({ rows, caption, ...props }: MendProps & RecordsProps): ReactNode {
  const t = useTranslations("files.page");
  const isCalendar = props.report.source.format === "ics";
  return (
    <Table
      caption={caption}
      rows={rows}
      rowKey={(_, index) => index}
      empty={null}
      columns={[
        { header: t("subject"), cell: ({ subject }) => subject },
        { header: t(isCalendar ? "event" : "row"), cell: ({ row }) => row },
        { header: t("details"), cell: ({ fields }) => <Details fields={fields} /> },
        {
          header: t("action"),
          actions: true,
          cell: ({ row }) => <SkipButton {...props} row={row} />,
        },
      ]}
    />
  );
}

interface PreviewProps extends MendProps {
  name: string;
  /** A newer preview is on its way, so this one cannot be confirmed. */
  isStale: boolean;
  onConfirm(): void;
}

/** Changes overwrite what is stored, so they come first and are framed as a warning. */
export function Preview({ name, isStale, onConfirm, ...props }: PreviewProps): ReactNode {
  const t = useTranslations("files.page");
  const words = useTranslations("imports.page");
  const { added, changed, unchanged, changes, notices } = props.report;
  const count = added + changed;
  const overwritten = changes.filter(({ action }) => action === "change");
  const additions = changes.filter(({ action }) => action === "add");
  const warning = words("changes", { count: changed });
  return (
    <Card
      flush
      title={t("preview", { file: name })}
      description={<p role="status">{t("counts", { added, changed, unchanged })}</p>}
      actions={
        count > 0 && (
          <Button variant="primary" disabled={isStale} onClick={onConfirm}>
            {t("confirm", { count })}
          </Button>
        )
      }
      footer={count > changes.length && words("someShown", { count: changes.length })}
    >
      {count === 0 && (
        <EmptyState icon={CircleCheck} title={t("nothing")} description={t("nothingHint")} />
      )}
      {notices.map(({ message, link }) => (
        <Alert key={link.href} tone="warning" className="m-4">
          {message} <TextLink href={link.href}>{link.label}</TextLink>
        </Alert>
      ))}
      {changed > 0 && (
        <div className="m-4 overflow-hidden rounded-lg border-2 border-warning">
          <Alert tone="warning" title={warning} className="rounded-none border-0">
            {words("changesHint")}
          </Alert>
          <Records {...props} caption={warning} rows={overwritten} />
        </div>
      )}
      {changed > 0 && added > 0 && (
        <h3 className="px-4 pb-2 font-medium">{words("additions", { count: added })}</h3>
      )}
      <Records {...props} caption={words("additions", { count: added })} rows={additions} />
    </Card>
  );
}

export function Imported({ what, name, report }: ReportProps & { what: ImportName }): ReactNode {
  const t = useTranslations("files.page");
  const { added, changed, unchanged } = report;
  return (
    <ResultAlert
      tone="success"
      title={t("done", { file: name })}
      actions={<LinkButton href={RESULT_PAGES[what]}>{t(`next.${what}`)}</LinkButton>}
    >
      {t("doneCounts", { added, changed, unchanged })}
    </ResultAlert>
  );
}
