import { addDays, epochDay, type IsoDate } from "@/lib/time/dates";
import { MINUTES_PER_DATE, timeOfMinute, wallMinute } from "@/lib/time/spans";
import type { Moment } from "../sheet";

/** Day 0 is the 30th, not the 31st, because Excel counts a 29 February 1900 that never was. */
export const EPOCH_1900 = "1899-12-30";
/** Day 0 in workbooks that were first made on an old Mac. */
export const EPOCH_1904 = "1904-01-01";

const LAST_SERIAL = 2_958_465;

/** A workbook keeps a date as days since its epoch, and the time of day as the fraction. */
export function momentOfSerial(serial: number, epoch: IsoDate): Moment | undefined {
  if (!(serial >= 0 && serial <= LAST_SERIAL)) return undefined;
  // Round to the second first, since 09:00 may be stored as 08:59:59.9999.
  const minutes = Math.floor(Math.round(serial * MINUTES_PER_DATE * 60) / 60);
  const days = Math.floor(minutes / MINUTES_PER_DATE);
  const time = timeOfMinute(minutes);
  return days === 0 ? { time } : { date: addDays(epoch, days), time };
}

export function serialOfMoment({ date = EPOCH_1900, time }: Moment): number {
  return (wallMinute(date, time) - epochDay(EPOCH_1900) * MINUTES_PER_DATE) / MINUTES_PER_DATE;
}
