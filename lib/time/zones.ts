import { Temporal } from "temporal-polyfill";
import type { IsoDate } from "./dates";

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
