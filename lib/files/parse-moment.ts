import type { DateOrder, IsoDate } from "@/lib/time/dates";
import { timeOfMinute } from "@/lib/time/spans";
import type { Moment } from "./sheet";

const MAX_LENGTH = 60;
/** Two-digit years below this are in the 2000s. */
const CENTURY_PIVOT = 50;
const MONTHS = [
  ...["january", "february", "march", "april", "may", "june", "july"],
  ...["august", "september", "october", "november", "december"],
];

const WEEKDAY = /\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b\.?|(?:星期|周)[一二三四五六日天]/g;
const WEEKDAYS = [/sun|日|天/, /mon|一/, /tue|二/, /wed|三/, /thu|四/, /fri|五/, /sat|六/];
const TIME = new RegExp(
  "(?:(?<=\\d)t|(?<![\\d:]))(?<before>上午|下午)? ?(?<hours>\\d{1,2})" +
    "(?:[:时点](?<minutes>\\d{2})(?:分|:\\d{2}(?:[.,]\\d+)?)?|(?= ?[ap]\\.?m))" +
    " ?(?<after>[ap]\\.?m\\.?)? ?(?<offset>z|utc|[+-](?:0\\d|1[0-4])(?::?[0-5]\\d)?)?$",
);
const NUMERIC_DATE = /^(\d{1,4}) ?[-/. ] ?(\d{1,2}) ?[-/. ] ?(\d{1,4})\.?$/;
const YEAR_FIRST_DATE = /^(?:(\d{4})(\d{2})(\d{2})|(\d{2}|\d{4}) ?年 ?(\d+) ?月 ?(\d+) ?[日号]?)$/;

function toDate(year = "", month = "", day = ""): IsoDate | undefined {
  if (!/^(\d\d|19\d\d|2[01]\d\d)$/.test(year) || day.length > 2) return undefined;
  const century = year.length === 4 ? 0 : Number(year) < CENTURY_PIVOT ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), Number(month) - 1, Number(day)));
  const isReal = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return isReal ? date.toISOString().slice(0, 10) : undefined;
}

/** `25 Apr 2027`, `April 25th, 2027`, `25-Apr-27`, `2027-Apr-25`. */
function parseNamedMonth(text: string): IsoDate | undefined {
  const [name = "", ...otherWords] =
    text.replace(/(?<=\d)(st|nd|rd|th)\b|\bof\b/g, "").match(/[a-z]+/g) ?? [];
  const [first = "", second, ...otherNumbers] = text.match(/\d+/g) ?? [];
  const month = name.length < 3 ? 0 : MONTHS.findIndex((full) => full.startsWith(name)) + 1;
  if (month === 0 || otherWords.length + otherNumbers.length > 0) return undefined;
  return first.length === 4 ? toDate(first, `${month}`, second) : toDate(second, `${month}`, first);
}

function parseDate(text: string, order: DateOrder): IsoDate | undefined {
  const [, first, second, third] = NUMERIC_DATE.exec(text) ?? [];
  if (first) {
    if (first.length === 4 || order === "ymd") return toDate(first, second, third);
    return order === "dmy" ? toDate(third, second, first) : toDate(third, first, second);
  }
  const parts = YEAR_FIRST_DATE.exec(text)?.slice(1).filter(Boolean);
  return parts ? toDate(...parts) : parseNamedMonth(text);
}

function toOffset(text: string | undefined): string | undefined {
  if (!text || /^[zu]/.test(text)) return text && "Z";
  return `${text.slice(0, 3)}:${text.length > 3 ? text.slice(-2) : "00"}`;
}

function parseTime(parts: Record<string, string | undefined>): Moment | undefined {
  const half = parts.before ?? parts.after;
  const [written, minutes] = [Number(parts.hours), Number(parts.minutes ?? 0)];
  if (written > (half ? 12 : 23) || minutes > 59) return undefined;
  const hours = half ? (written % 12) + (/^(p|下)/.test(half) ? 12 : 0) : written;
  const offset = toOffset(parts.offset);
  return { time: timeOfMinute(hours * 60 + minutes), ...(offset && { offset }) };
}

/** Whether the text names a day of the week that this date is not. */
export function namesOtherWeekday(written: string, date: IsoDate): boolean {
  const [word] = written.toLowerCase().match(WEEKDAY) ?? [];
  return word !== undefined && !WEEKDAYS[new Date(date).getUTCDay()]?.test(word);
}

/** A date, a time or both, in the usual spellings. `order` settles only dates like 03/04/2027. */
export function parseMoment(written: string, order: DateOrder): Moment | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  const text = written
    .normalize("NFKC")
    .toLowerCase()
    .replace(WEEKDAY, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/(?:[\s()]|,(?!\d{3}\b))+/g, " ")
    .trim();

  const timePart = TIME.exec(text);
  const clock = timePart?.groups ? parseTime(timePart.groups) : {};
  const datePart = text.slice(0, timePart?.index).trim();
  if (!clock || datePart === "") return timePart ? clock : undefined;
  const date = parseDate(datePart, order);
  return date ? { date, ...clock } : undefined;
}
