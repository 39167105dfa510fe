// Leave and trips as time away from work. Callers decide how much of it a viewer may be told.
import { workingSpans, type Schedule, type ScheduledDay } from "@/lib/calendar/schedule";
import type { ApplicationStatus, Db } from "@/lib/db/types";
import type { DayAway, TeamMember } from "@/lib/forms/calendars";
import type { LeaveDetails } from "@/lib/forms/leave";
import { minutesPastMidnight, spanOfLeave } from "@/lib/leave/count";
import type { Period } from "@/lib/leave/periods";
import { eachDate, type IsoDate } from "@/lib/time/dates";
import { spanOfDates, subtractSpans, totalMinutes, type Span } from "@/lib/time/spans";

export interface Absence {
  id: bigint;
  personId: bigint;
  type: "leave" | "business_trip";
  status: ApplicationStatus;
  span: Span;
  replacesLeave: boolean;
  details: unknown;
}

export async function loadAbsences(
  from: Db,
  personIds: bigint[],
  dates: Period,
  statuses: ApplicationStatus[] = ["approved"],
): Promise<Absence[]> {
  const { start, end } = spanOfDates(dates.from, dates.to);
  const rows = await from.application.findMany({
    where: {
      applicantId: { in: personIds },
      spanEnd: { gt: start },
      spanStart: { lt: end },
      type: { in: ["leave", "business_trip"] },
      status: { in: statuses },
    },
    omit: { rounds: true },
  });
  return rows
    .map(({ id, applicantId, type, status, details, spanStart, spanEnd, replacesLeave }) => ({
      id,
      personId: applicantId,
      type: type as Absence["type"],
      status,
      span: { start: Number(spanStart), end: Number(spanEnd) },
      replacesLeave,
      details,
    }))
    .sort((a, b) => a.span.start - b.span.start);
}

/** The part of a working day that an absence covers, if any, by the hours as they are now. */
export function spanAway(schedule: Schedule, absence: Absence, day: ScheduledDay): Span[] {
  const date = spanOfDates(day.date, day.date);
  if (absence.span.end <= date.start || absence.span.start >= date.end) return [];

  const span =
    absence.type === "leave"
      ? spanOfLeave(schedule, absence.details as LeaveDetails)
      : absence.span;
  // `spanOfLeave` moves a night shift back to end at midnight, so it is moved forward again here.
  const offset = minutesPastMidnight(day);
  const [start, end] = [Math.max(span.start, date.start), Math.min(span.end, date.end)];
  return [{ start: start + offset, end: end + offset }];
}

/** How much of a day's work the absences take, without a word on why. */
export function howMuchAway(
  schedule: Schedule,
  absences: Absence[],
  day: ScheduledDay,
): DayAway | null {
  const away = absences.flatMap((absence) => spanAway(schedule, absence, day));
  const working = workingSpans(day);
  const left = totalMinutes(subtractSpans(working, away));
  if (left === totalMinutes(working)) return null;
  if (left === 0) return "full";

  const missed = day.halves.find((half) => subtractSpans([day.hours[half]], away).length === 0);
  const isExactlyHalf =
    missed && left === totalMinutes(working) - totalMinutes([day.hours[missed]]);
  return isExactlyHalf ? missed : "hours";
}

export function daysAway(
  schedule: Schedule,
  absences: Absence[],
  { from, to }: Period,
): TeamMember["days"] {
  return eachDate(from, to).map((date) => {
    const day = schedule.day(date);
    return { date, kind: day.kind, away: howMuchAway(schedule, absences, day) };
  });
}

export interface AwayPeriod {
  from: IsoDate;
  to: IsoDate;
  away: DayAway;
}

/** Joins whole days away into one period, also across days off. A part of a day stands alone. */
export function awayPeriods(days: TeamMember["days"]): AwayPeriod[] {
  const periods: AwayPeriod[] = [];
  let current: AwayPeriod | undefined;
  for (const { date, kind, away } of days) {
    if (kind !== "workday") continue;
    if (current && away === "full") {
      current.to = date;
      continue;
    }
    if (away) periods.push({ from: date, to: date, away });
    current = away === "full" ? periods.at(-1) : undefined;
  }
  return periods;
}
