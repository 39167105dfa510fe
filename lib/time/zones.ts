import { Temporal } from "temporal-polyfill";
import type { IsoDate } from "./dates";
import { MS_PER_MINUTE } from "./durations";
import { wallMinute } from "./spans";

/** Every request asks for today, which is slow to work out and changes only on a whole minute. */
const latestDates = new Map<string, { minute: number; date: IsoDate }>();

function inZone(timeZone: string, instant: Date): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(instant.getTime()).toZonedDateTimeISO(timeZone);
}

/** The date that a wall calendar in that zone shows at that instant. */
export function dateIn(timeZone: string, instant: Date): IsoDate {
  const minute = Math.floor(instant.getTime() / MS_PER_MINUTE);
  const latest = latestDates.get(timeZone);
  if (latest?.minute === minute) return latest.date;
  const date = inZone(timeZone, instant).toPlainDate().toString();
  latestDates.set(timeZone, { minute, date });
  return date;
}

/** The instant at which a date begins in that zone. */
export function startOfDate(timeZone: string, date: IsoDate): Date {
  return new Date(Temporal.PlainDate.from(date).toZonedDateTime(timeZone).epochMilliseconds);
}

/** What a wall clock in that zone shows at that instant, in the minutes that spans are made of. */
export function wallMinuteIn(timeZone: string, instant: Date): number {
  const local = inZone(timeZone, instant);
  return wallMinute(local.toPlainDate().toString(), local.toPlainTime().toString());
}
