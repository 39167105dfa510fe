import { addDays, toDbDate, type IsoDate } from "./dates";

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
export type Weekday = (typeof WEEKDAYS)[number];

function daysSinceMonday(date: IsoDate): number {
  return (toDbDate(date).getUTCDay() + 6) % 7;
}

export function weekdayOf(date: IsoDate): Weekday {
  return WEEKDAYS[daysSinceMonday(date)] as Weekday;
}

/** The Monday on which this date's week begins. */
export function mondayOf(date: IsoDate): IsoDate {
  return addDays(date, -daysSinceMonday(date));
}
