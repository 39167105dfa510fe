import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { TextLink } from "@/components/ui/link";
import { Table } from "@/components/ui/table";
import type { Actor } from "@/lib/core/actor";
import { formatsFor } from "@/lib/i18n/format";
import { listLeaveTypes } from "@/lib/leave/types";
import { listHandedDifferences, listWaitingDifferences } from "@/lib/payroll/months";
import { splitDates, type Cells } from "@/lib/payroll/rows";
import type { IsoMonth } from "@/lib/time/months";
import { orErrorPage } from "@/lib/web";

/** The columns that can differ, apart from those of each leave type. */
const FIGURES = [
  "sickness_dates",
  "sickness_dates_removed",
  "working_days",
  "working_days_employed",
  "overtime_workday_hours",
  "overtime_rest_day_hours",
  "overtime_holiday_hours",
  "overtime_time_off_hours",
  "clocked_hours",
  "absent_days",
  "late_days",
  "late_minutes",
] as const;

interface DifferencesProps {
  actor: Actor;
  /** Shows those on the closed sheets of these months, instead of those that wait. */
  closedMonths?: IsoMonth[];
}

export async function Differences({ actor, closedMonths }: DifferencesProps): Promise<ReactNode> {
  const { rows, hasMore } = await orErrorPage(
    closedMonths ? listHandedDifferences(actor, closedMonths) : listWaitingDifferences(actor),
  );
  if (closedMonths && rows.length === 0) return null;
  const state = closedMonths ? "handed" : "waiting";
  const types = await orErrorPage(listLeaveTypes(actor));
  const t = await getTranslations("reports.payroll");
  const format = formatsFor(actor);
  const figures = [
    ...types.flatMap(({ code, name: type }) => [
      { heading: `leave_${code}_days`, label: t("figures.leave", { type }) },
      { heading: `untaken_${code}_days`, label: t("figures.untaken", { type }) },
    ]),
    ...FIGURES.map((heading) => ({ heading, label: t(`figures.${heading}`) })),
  ];

  function describe(cell: Cells[string]): string {
    if (typeof cell === "number") return (cell > 0 ? "+" : "−") + format.number(Math.abs(cell));
    const dates = splitDates(cell);
    return format.list(dates.map((date) => format.date(date, { day: "numeric", month: "short" })));
  }

  function changes({ cells }: { cells: Cells }): ReactNode {
    const changed = figures.filter(({ heading }) => cells[heading]);
    return (
      <ul>
        {changed.map(({ heading, label }) => (
          <li key={heading}>{t("figures.line", { label, value: describe(cells[heading]) })}</li>
        ))}
      </ul>
    );
  }

  return (
    <Card
      flush
      title={t(`${state}.title`)}
      description={t(`${state}.description`)}
      footer={hasMore && t("waiting.more", { count: rows.length })}
    >
      <Table
        caption={t(`${state}.title`)}
        rows={rows}
        rowKey={(_row, index) => index}
        empty={<EmptyState title={t("waiting.none")} description={t("waiting.noneHint")} />}
        columns={[
          {
            header: t("waiting.person"),
            cell: (row) => <TextLink href={`/people/${row.employeeId}`}>{row.name}</TextLink>,
          },
          { header: t("waiting.corrects"), cell: (row) => format.month(row.aboutMonth) },
          { header: t("waiting.change"), cell: changes },
          { header: t(`${state}.sheet`), cell: (row) => format.month(row.month) },
        ]}
      />
    </Card>
  );
}
