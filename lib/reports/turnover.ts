import { sumOf } from "@/lib/base/sum";
import { db } from "@/lib/db/client";
import { formatDate } from "@/lib/i18n/format";
import { translate } from "@/lib/i18n/translate";
import { eachDate, fromDbDate, toDbDate, type IsoDate } from "@/lib/time/dates";
import { monthOf } from "@/lib/time/months";
import type { Figures, Period } from "./report";

type Column = "startDate" | "lastDay";

interface DateCount {
  date: IsoDate | null;
  count: number;
}

async function countByDate(column: Column, { from, to }: Period): Promise<DateCount[]> {
  const groups = await db().employee.groupBy({
    by: [column],
    where: { [column]: { gte: toDbDate(from), lte: toDbDate(to) } },
    _count: true,
  });
  return groups.map((group) => ({ date: fromDbDate(group[column]), count: group._count }));
}

/** A rehire overwrites a person's dates. Their audit event keeps those of the employment before. */
async function earlierEmployments(): Promise<Record<Column, IsoDate | null>[]> {
  const events = await db().auditEvent.findMany({
    where: { kind: "person.rehired" },
    select: { data: true },
  });
  return events.flatMap(({ data }) => (data as { before?: Record<Column, IsoDate> }).before ?? []);
}

export async function turnoverFigures(period: Period): Promise<Figures> {
  const { locale, from, to } = period;
  const earlier = await earlierEmployments();
  const countsOf = async (column: Column): Promise<DateCount[]> => [
    ...(await countByDate(column, period)),
    ...earlier.map((employment) => ({ date: employment[column], count: 1 })),
  ];
  const columns = [await countsOf("startDate"), await countsOf("lastDay")];

  const months = eachDate(from, to).filter((date) => date.endsWith("-01"));
  const rows = months.map((first) => ({
    label: formatDate(locale, first, { month: "long" }),
    values: columns.map((counts) =>
      sumOf(counts, ({ date, count }) => (date?.startsWith(monthOf(first)) ? count : 0)),
    ),
  }));
  return {
    series: (["joiners", "leavers"] as const).map((name) => ({
      label: translate(locale, { key: `reports.turnover.${name}` }),
      charted: true,
    })),
    rows: rows.some(({ values }) => values.some(Boolean)) ? rows : [],
  };
}
