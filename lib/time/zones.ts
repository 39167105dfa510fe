import { Temporal } from "temporal-polyfill";
import type { IsoDate } from "./dates";
import { wallMinute } from "./spans";

/** The date that a wall calendar in that zone shows at that instant. */
export function dateIn(timeZone: string, instant: Date): IsoDate {
  return Temporal.Instant.fromEpochMilliseconds(instant.getTime())
    .toZonedDateTimeISO(timeZone)
    .toPlainDate()
    .toString();
}

/** The instant at which a date begins in that zone. */
export function startOfDate(timeZone: string, date: IsoDate): Date {
  return new Date(Temporal.PlainDate.from(date).toZonedDateTime(timeZone).epochMilliseconds);
}

/** What a wall clock in that zone shows at that instant, in the minutes that spans are made of. */
export function wallMinuteIn(timeZone: string, instant: Date): number {
  const local = Temporal.Instant.fromEpochMilliseconds(instant.getTime()).toZonedDateTimeISO(
    timeZone,
  );
  return wallMinute(local.toPlainDate().toString(), local.toPlainTime().toString());
}
