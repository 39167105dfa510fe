"use client";

// A month of fifty people has 1,500 cells. Drawn here, each row reaches the browser as one string.
import clsx from "clsx";
import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import type { DayAway, TeamMember } from "@/lib/forms/calendars";
import { eachDate, type IsoDate } from "@/lib/time/dates";
import { datesOfMonth, type IsoMonth } from "@/lib/time/months";
import { weekdayOf } from "@/lib/time/weekdays";
import { RequestLink } from "./request-card";

const ROW = "grid items-center gap-x-4 gap-y-1.5 px-4 py-2 md:grid-cols-[10rem_minmax(0,1fr)]";
const STRIP = "grid auto-cols-[minmax(0,1fr)] grid-flow-col gap-px md:gap-0.5";
const CELLS = "*:relative *:rounded-xs";
const DAY_LINK = "absolute -inset-px rounded-sm hover:ring-2 hover:ring-accent";
const AWAY =
  "border before:absolute before:inset-x-0 before:-m-px before:rounded-xs before:bg-accent-solid";

/** How much of a day someone is away, or else what kind of day it is for them. */
export type Look = DayAway | TeamMember["days"][number]["kind"];

const LOOKS: Record<Look, string> = {
  workday: "border",
  rest_day: "bg-line",
  holiday: "border border-dashed border-warning bg-warning-soft",
  full: `${AWAY} before:inset-y-0`,
  am: `${AWAY} before:top-0 before:h-1/2`,
  pm: `${AWAY} before:bottom-0 before:h-1/2`,
  hours: `${AWAY} before:top-1/3 before:h-1/3`,
};

export function SampleCell({ look }: { look: Look }): ReactNode {
  return (
    <span className={clsx("grid size-3.5", CELLS)}>
      <span className={LOOKS[look]} />
    </span>
  );
}

export interface ChartRow {
  id: string;
  name: string;
  /** The `Look` of each date in the month, with spaces between. */
  looks: string;
  /** When they are away, in words. */
  summary?: string;
}

export interface ChartProps {
  month: IsoMonth;
  today: IsoDate;
  /** The reader, if they can request leave. The dates and their own row then lead to the form. */
  requesterId?: string;
}

function DateHeader(props: { dates: IsoDate[]; today: IsoDate; hasLinks: boolean }): ReactNode {
  const { dates, today, hasLinks } = props;
  const format = useFormat();
  return (
    <div className={clsx(ROW, "border-b")}>
      <div className={clsx(STRIP, "text-[0.6875rem] text-muted md:col-start-2")}>
        {dates.map((date) => (
          <span
            key={date}
            className={clsx(
              "relative flex flex-col items-center rounded-sm whitespace-nowrap tabular-nums",
              // A phone has room to label the Mondays only.
              weekdayOf(date) !== "mon" && "max-md:invisible",
              date === today && "font-semibold text-accent md:bg-accent-soft",
            )}
          >
            <span aria-hidden>{format.date(date, { weekday: "narrow" })}</span>
            <span aria-hidden>{Number(date.slice(8))}</span>
            {hasLinks && <RequestLink date={date} className={clsx(DAY_LINK, "max-xl:hidden")} />}
          </span>
        ))}
      </div>
    </div>
  );
}

/** The strip is a picture of the sentence below it, which a phone and a screen reader get. */
function MemberRow(props: { row: ChartRow; dates: IsoDate[]; hasLinks: boolean }): ReactNode {
  const { row, dates, hasLinks } = props;
  const looks = row.looks.split(" ") as Look[];
  return (
    <li className={ROW}>
      <span className="truncate font-medium">{row.name}</span>
      <div aria-hidden title={row.summary} className={clsx(STRIP, CELLS, "h-5 md:h-6")}>
        {dates.map((date, index) => (
          <span key={date} className={LOOKS[looks[index] ?? "workday"]}>
            {hasLinks && <RequestLink date={date} tabIndex={-1} className={DAY_LINK} />}
          </span>
        ))}
      </div>
      {row.summary && <p className="text-xs text-muted md:sr-only">{row.summary}</p>}
    </li>
  );
}

export function ChartGrid(props: ChartProps & { rows: ChartRow[] }): ReactNode {
  const { rows, month, today, requesterId } = props;
  const { from, to } = datesOfMonth(month);
  const dates = eachDate(from, to);
  return (
    <>
      <DateHeader dates={dates} today={today} hasLinks={requesterId !== undefined} />
      <ul className="divide-y">
        {rows.map((row) => (
          <MemberRow key={row.id} row={row} dates={dates} hasLinks={row.id === requesterId} />
        ))}
      </ul>
    </>
  );
}
