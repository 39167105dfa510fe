import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { CalendarOff } from "@/components/ui/icons";
import { TextLink } from "@/components/ui/link";
import { Table, type Column } from "@/components/ui/table";
import type { LeaveUnit } from "@/lib/forms/leave-types";
import { formatDate } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locales";
import { inUnit } from "@/lib/leave/days";
import type { StatementLine } from "@/lib/leave/statement";

interface StatementTableProps {
  caption: string;
  lines: StatementLine[];
  locale: Locale;
  unit: LeaveUnit;
  /** A type without a balance counts up the days taken instead. */
  hasBalance: boolean;
}

function Description({ label, applicationId, reason }: StatementLine): ReactNode {
  return (
    <div>
      {applicationId ? <TextLink href={`/applications/${applicationId}`}>{label}</TextLink> : label}
      {reason && <div className="font-normal text-muted">{reason}</div>}
    </div>
  );
}

export async function StatementTable(props: StatementTableProps): Promise<ReactNode> {
  const { caption, lines, locale, unit, hasBalance } = props;
  const t = await getTranslations("leave.statement");
  const shown = (days: number): { amount: number } => inUnit(hasBalance ? days : -days, unit);
  const columns: Column<StatementLine>[] = [
    { header: t("entry"), cell: (line) => <Description {...line} /> },
    {
      header: t("date"),
      cell: ({ date }) => <span className="whitespace-nowrap">{formatDate(locale, date)}</span>,
    },
    {
      header: t(unit === "hours" ? "hours" : "days"),
      numeric: true,
      cell: ({ days }) => t("change", shown(days)),
    },
    {
      header: t(hasBalance ? "balance" : "total"),
      numeric: true,
      cell: ({ total }) => t("figure", shown(total)),
    },
  ];
  return (
    <Table
      caption={caption}
      columns={columns}
      rows={lines}
      rowKey={(_line, index) => index}
      empty={<EmptyState icon={CalendarOff} title={t("empty")} description={t("emptyHint")} />}
    />
  );
}
