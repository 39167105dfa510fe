import { sumOf } from "@/lib/base/sum";
import type { Schedule, ScheduledDay } from "@/lib/calendar/schedule";
import type { OvertimeClass } from "@/lib/forms/overtime";
import { eachDate, type IsoDate } from "@/lib/time/dates";
import { datesOfSpan, spanOfDates, type Span } from "@/lib/time/spans";

export interface OvertimePart {
  date: IsoDate;
  minutes: number;
  class: OvertimeClass;
}

/** How much of some spans falls on these dates. */
export function minutesWithin(spans: Span[], from: IsoDate, to: IsoDate): number {
  const dates = spanOfDates(from, to);
  return sumOf(spans, ({ start, end }) =>
    Math.max(0, Math.min(end, dates.end) - Math.max(start, dates.start)),
  );
}

/** A public holiday stays one for someone who is rostered on it. */
function classOf({ kind, special }: ScheduledDay): OvertimeClass {
  return special?.kind === "holiday" ? "holiday" : kind;
}

/** Midnight divides overtime: each part takes the class of its own date. */
export function splitOvertime(schedule: Schedule, span: Span): OvertimePart[] {
  const { from, to } = datesOfSpan(span);
  return eachDate(from, to).map((date) => ({
    date,
    minutes: minutesWithin([span], date, date),
    class: classOf(schedule.day(date)),
  }));
}
