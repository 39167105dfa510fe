import { toDbDate, type IsoDate } from "./dates";

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
export type Weekday = (typeof WEEKDAYS)[number];

export function weekdayOf(date: IsoDate): Weekday {
  return WEEKDAYS[(toDbDate(date).getUTCDay() + 6) % 7] as Weekday;
}
