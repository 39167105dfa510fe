import { MS_PER_DAY } from "./durations";

/** A calendar date as `YYYY-MM-DD`. It has no zone, and compares correctly as a string. */
export type IsoDate = string;

/** The orders in which people write a date's day, month and year. */
export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const twoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

/** Whether text is a real date in the years that the portal accepts, 1900 to 2199. */
export function isSupportedDate(text: string): boolean {
  return /^(19|20|21)\d\d-\d\d-\d\d$/.test(text) && fromDbDate(toDbDate(text)) === text;
}

/** Prisma represents a DATE column as midnight UTC. Convert only with this and `fromDbDate`. */
export function toDbDate(date: IsoDate): Date {
  return new Date(`${date}T00:00:00Z`);
}

export function fromDbDate(date: Date): IsoDate;
export function fromDbDate(date: Date | null): IsoDate | null;
export function fromDbDate(date: Date | null): IsoDate | null {
  if (!date) return null;
  // Several times quicker than `toISOString`, and a report does this a million times.
  const year = String(date.getUTCFullYear()).padStart(4, "0");
  return `${year}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

export function epochDay(date: IsoDate): number {
  return Date.parse(date) / MS_PER_DAY;
}

// Next wraps the Date constructor, which makes it the slowest part of date arithmetic.
const reusedDate = new Date(0);

export function dateOfEpochDay(day: number): IsoDate {
  reusedDate.setTime(day * MS_PER_DAY);
  return fromDbDate(reusedDate);
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return dateOfEpochDay(epochDay(date) + days);
}

/** How many dates there are from `from` to `to`, counting both. */
export function countDates(from: IsoDate, to: IsoDate): number {
  return epochDay(to) - epochDay(from) + 1;
}

export function eachDate(from: IsoDate, to: IsoDate): IsoDate[] {
  const length = Math.max(0, countDates(from, to));
  return Array.from({ length }, (_, offset) => addDays(from, offset));
}
