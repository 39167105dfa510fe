import { addDays, epochDay, type IsoDate } from "@/lib/time/dates";
import { MS_PER_DAY } from "@/lib/time/durations";

/**
 * The most recent date, up to today, of something that recurs every so many days after `since`.
 * After downtime that is one date, not one for each that was missed.
 */
export function latestDueDate(
  since: IsoDate,
  everyDays: number,
  today: IsoDate,
): IsoDate | undefined {
  const repeats = Math.floor((epochDay(today) - epochDay(since)) / everyDays);
  return repeats >= 1 ? addDays(since, repeats * everyDays) : undefined;
}

export function daysBefore(instant: Date, days: number): Date {
  return new Date(instant.getTime() - days * MS_PER_DAY);
}
