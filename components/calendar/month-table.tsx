import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { addDays, eachDate, type IsoDate } from "@/lib/time/dates";
import { datesOfMonth, monthOf, type IsoMonth } from "@/lib/time/months";
import { mondayOf, weekdayOf } from "@/lib/time/weekdays";

interface MonthTableProps extends ComponentProps<"table"> {
  month: IsoMonth;
  /** The `td` of a date in the month. */
  cell: (date: IsoDate) => ReactNode;
}

const weekFrom = (monday: IsoDate): IsoDate[] => eachDate(monday, addDays(monday, 6));

/** A month in weeks that start on Monday. */
export function MonthTable({ month, cell, className, ...table }: MonthTableProps): ReactNode {
  const format = useFormat();
  const { from, to } = datesOfMonth(month);
  const mondays = eachDate(mondayOf(from), to).filter((date) => weekdayOf(date) === "mon");
  return (
    <table
      className={clsx("w-full table-fixed border-separate border-spacing-0.5", className)}
      {...table}
    >
      <thead>
        <tr>
          {weekFrom(mondayOf(from)).map((date) => (
            <th key={date} scope="col" className="pb-1 text-xs font-medium text-muted">
              {format.date(date, { weekday: "short" })}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {mondays.map((monday) => (
          <tr key={monday}>
            {weekFrom(monday).map((date) =>
              monthOf(date) === month ? cell(date) : <td key={date} />,
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
