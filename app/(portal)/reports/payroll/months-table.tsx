import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { useFormat } from "@/components/i18n/use-format";
import { Badge } from "@/components/ui/badge";
import { DownloadButton } from "@/components/ui/download";
import { Download, Lock } from "@/components/ui/icons";
import { Table } from "@/components/ui/table";
import type { PayrollMonthView } from "@/lib/forms/payroll";
import type { IsoMonth } from "@/lib/time/months";
import { close } from "./actions";

interface MonthsTableProps {
  months: IsoMonth[];
  closed: PayrollMonthView[];
  current: IsoMonth;
}

export function MonthsTable({ months, closed, current }: MonthsTableProps): ReactNode {
  const t = useTranslations("reports.payroll");
  const format = useFormat();
  const rows = months.map((month) => ({
    month,
    name: format.month(month),
    closing: closed.find((sheet) => sheet.month === month),
  }));

  function status({ closing }: (typeof rows)[number]): ReactNode {
    if (!closing) return <Badge>{t("open")}</Badge>;
    const { people, differences, closedAt, closedBy } = closing;
    return (
      <div>
        <Badge tone="success">{t("closed")}</Badge> {t("rows", { people, differences })}
        <p className="text-muted">
          {t("closedBy", { when: format.instant(closedAt), name: closedBy.name })}
        </p>
      </div>
    );
  }

  function actions({ month, name, closing }: (typeof rows)[number]): ReactNode {
    return (
      <>
        {!closing && (
          <ActionButton
            action={close}
            values={{ month }}
            size="sm"
            aria-label={t("closeMonth", { month: name })}
            confirm={{
              title: t("confirmTitle", { month: name }),
              description: t(month === current ? "confirmEarly" : "confirm"),
              label: t("closeMonth", { month: name }),
            }}
          >
            <Lock />
            {t("close")}
          </ActionButton>
        )}
        {["XLSX", "CSV"].map((label) => (
          <DownloadButton
            key={label}
            size="sm"
            href={`/api/v1/exports/payroll?month=${month}&format=${label.toLowerCase()}`}
            aria-label={t("download", { month: name, format: label })}
          >
            <Download />
            {label}
          </DownloadButton>
        ))}
      </>
    );
  }

  return (
    <Table
      caption={t("months")}
      rows={rows}
      rowKey={({ month }) => month}
      empty={null}
      columns={[
        { header: t("month"), cell: ({ name }) => name },
        { header: t("status"), cell: status },
        { header: t("actions"), actions: true, cell: actions },
      ]}
    />
  );
}
