// Dates as people type them: in figures, in the order that they are used to.
import { isSupportedDate, type DateOrder, type IsoDate } from "@/lib/time/dates";
import { FORMAT_LOCALES, matchLocale, type Locale } from "./locales";

/** The order of the reader's language, in their browser's region if it speaks that language. */
export function dateOrderOf(locale: Locale, browserLanguage: string): DateOrder {
  // Some systems report a tag such as "en-US@posix", which Intl refuses.
  const [regional] = /^[a-z]{2}-[A-Z]{2}\b/.exec(browserLanguage) ?? [];
  const tag = regional && matchLocale(regional) === locale ? regional : FORMAT_LOCALES[locale];
  const [first] = new Intl.DateTimeFormat(tag).formatToParts(0);
  if (first?.type === "year") return "ymd";
  return first?.type === "month" ? "mdy" : "dmy";
}

export function writeTypedDate(date: IsoDate, order: DateOrder): string {
  const [year, month, day] = date.split("-");
  if (order === "ymd") return date;
  return order === "dmy" ? `${day}/${month}/${year}` : `${month}/${day}/${year}`;
}

/** "27" is 2027. "20" is a year that is still being typed, and must not move a calendar to 2020. */
function fullYear(year: string): string {
  return year.length === 2 && year !== "20" ? `20${year}` : year;
}

/** Any separators will do. A date that starts with its year is read so in every order. */
export function readTypedDate(text: string, order: DateOrder): IsoDate | undefined {
  const figures = /^(\d+)\D+(\d+)\D+(\d+)日?$/.exec(text.normalize("NFKC").trim());
  if (!figures) return undefined;
  const [, a = "", b = "", c = ""] = figures;
  const parts = { ymd: [a, b, c], dmy: [c, b, a], mdy: [c, a, b] };
  const [year = "", ...rest] = parts[a.length === 4 ? "ymd" : order];
  const date = [fullYear(year), ...rest.map((part) => part.padStart(2, "0"))].join("-");
  return isSupportedDate(date) ? date : undefined;
}
