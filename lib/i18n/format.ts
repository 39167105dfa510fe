import { toDbDate, type IsoDate } from "@/lib/time/dates";
import type { IsoMonth } from "@/lib/time/months";
import { FORMAT_LOCALES, type Locale } from "./locales";

const DATE: Intl.DateTimeFormatOptions = { day: "numeric", month: "short", year: "numeric" };
const TIME: Intl.DateTimeFormatOptions = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" };
/** For a date that is near: "Monday 1 March". */
export const WEEKDAY_AND_DATE = { weekday: "long", day: "numeric", month: "long" } as const;

const formats = new Map<string, unknown>();

/** Making a formatter costs far more than using one. */
function cachedFormatter<Options, Format>(
  Kind: new (locale: string, options: Options) => Format,
  locale: Locale,
  options: Options,
): Format {
  const key = JSON.stringify([Kind.name, locale, options]);
  if (!formats.has(key)) formats.set(key, new Kind(FORMAT_LOCALES[locale], options));
  return formats.get(key) as Format;
}

function formatter(locale: Locale, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return cachedFormatter(Intl.DateTimeFormat, locale, options);
}

/** A calendar date reads the same in every zone. */
export function formatDate(locale: Locale, date: IsoDate, parts = DATE): string {
  return formatter(locale, { ...parts, timeZone: "UTC" }).format(toDbDate(date));
}

export function formatDateRange(locale: Locale, from: IsoDate, to: IsoDate): string {
  if (from === to) return formatDate(locale, from);
  if (locale === "zh") {
    // Intl writes a Chinese range as 2027/3/1, unlike a single date.
    const sameYear = from.slice(0, 4) === to.slice(0, 4);
    const end = formatDate(locale, to, sameYear ? { day: "numeric", month: "short" } : DATE);
    return `${formatDate(locale, from)}至${end}`;
  }
  return (
    formatter(locale, { ...DATE, timeZone: "UTC" })
      .formatRange(toDbDate(from), toDbDate(to))
      // Node and browsers space the dash differently, which would break hydration.
      .replace(/\s*–\s*/, " – ")
  );
}

function formatInstant(locale: Locale, instant: Date | string, timeZone: string): string {
  const date = formatter(locale, { ...DATE, timeZone }).format(new Date(instant));
  return `${date} ${formatter(locale, { ...TIME, timeZone }).format(new Date(instant))}`;
}

/** Short facts on one line, without those that are missing. */
export function joinParts(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}

export interface Formats {
  date(date: IsoDate, parts?: Intl.DateTimeFormatOptions): string;
  range(from: IsoDate, to: IsoDate): string;
  month(month: IsoMonth): string;
  instant(instant: Date | string): string;
  /** The time of day of an instant. */
  time(instant: Date | string): string;
  number(value: number): string;
  /** A decimal string, with no digit lost to a float. */
  decimal(value: string, minimumPlaces?: number): string;
  list(items: string[]): string;
}

/** The formats of one reader, such as an actor. */
export function formatsFor({ locale, timeZone }: { locale: Locale; timeZone: string }): Formats {
  return {
    date: (date, parts) => formatDate(locale, date, parts),
    range: (from, to) => formatDateRange(locale, from, to),
    month: (month) => formatDate(locale, `${month}-01`, { month: "long", year: "numeric" }),
    instant: (instant) => formatInstant(locale, instant, timeZone),
    time: (instant) => formatter(locale, { ...TIME, timeZone }).format(new Date(instant)),
    number: (value) =>
      cachedFormatter(Intl.NumberFormat, locale, { maximumFractionDigits: 2 }).format(value),
    decimal: (value, minimumFractionDigits = 0) =>
      cachedFormatter(Intl.NumberFormat, locale, {
        minimumFractionDigits,
        maximumFractionDigits: 6,
      }).format(value as `${number}`),
    list: (items) => cachedFormatter(Intl.ListFormat, locale, {}).format(items),
  };
}
