import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { ChartBar } from "@/components/ui/icons";
import { Table } from "@/components/ui/table";
import type { ReportView } from "@/lib/forms/reports";
import type { Figures, ReportName } from "@/lib/reports/report";
import { BarChart } from "./bar-chart";

const MAX_CHARTED_ROWS = 15;

type FigureRow = Figures["rows"][number];

interface ReportCardProps {
  name: ReportName;
  year: string;
  report: ReportView;
}

export function ReportCard({ name, year, report }: ReportCardProps): ReactNode {
  const { series, rows, on } = report;
  const t = useTranslations("reports");
  const format = useFormat();
  const title = t(`${name}.title`);
  return (
    <Card
      flush
      title={title}
      description={t(`${name}.description`, { year, date: format.date(on) })}
    >
      {rows.length > 0 && (
        <div className="flex flex-col gap-3 border-b p-4">
          <BarChart
            label={t("chart", { title })}
            figures={{ series, rows: rows.slice(0, MAX_CHARTED_ROWS) }}
            formatNumber={format.number}
          />
          {rows.length > MAX_CHARTED_ROWS && (
            <p className="text-muted">{t("chartLimit", { count: MAX_CHARTED_ROWS })}</p>
          )}
        </div>
      )}
      <Table
        caption={title}
        rows={rows}
        rowKey={(_, index) => index}
        empty={
          <EmptyState icon={ChartBar} title={t("empty", { year })} description={t("emptyHint")} />
        }
        columns={[
          { header: t(`${name}.label`), cell: (row) => row.label },
          ...series.map(({ label }, at) => ({
            header: label,
            numeric: true,
            cell: ({ values: { [at]: value } }: FigureRow) =>
              typeof value === "number" ? format.number(value) : "–",
          })),
        ]}
      />
    </Card>
  );
}
