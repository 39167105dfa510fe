// The holiday libraries are large, so they are loaded only when a calendar is filled.
import type { HolidaysTypes } from "date-holidays";
import { singleton } from "@/lib/base/singleton";
import type { CalendarDay } from "@/lib/forms/calendars";
import { FORMAT_LOCALES, type Locale } from "@/lib/i18n/locales";
import { addDays } from "@/lib/time/dates";
import { MS_PER_HOUR } from "@/lib/time/durations";
import { chineseHolidays } from "./china";
import { COUNTRIES_BY_PART } from "./gaps";

export interface Region {
  /** Such as `CN` or `GB-ENG`. */
  code: string;
  name: string;
}

// A holiday that begins at this time or later takes nothing off that working day.
const EVENING = "17:00";

const regionLists = singleton("regions", () => new Map<Locale, Region[]>());

/** Every country and every part of one that has holidays of its own, in order of name. */
export async function listRegions(locale: Locale): Promise<Region[]> {
  const known = regionLists.get(locale);
  if (known) return known;

  const { default: Holidays } = await import("date-holidays");
  const library = new Holidays();
  const names = new Intl.DisplayNames(FORMAT_LOCALES[locale], { type: "region" });
  const regions = Object.keys(library.getCountries())
    .map((code) => ({ code, name: names.of(code) ?? code }))
    .sort((a, b) => a.name.localeCompare(b.name, FORMAT_LOCALES[locale]))
    .flatMap((country) => [
      country,
      ...Object.entries(library.getStates(country.code, locale) ?? {}).map(([code, name]) => ({
        code: `${country.code}-${code}`,
        name: `${country.name} – ${name}`,
      })),
    ]);
  regionLists.set(locale, regions);
  return regions;
}

/** The regions to pick from: where the part of the country matters, only its parts. */
export async function listRegionChoices(locale: Locale, chosen?: string | null): Promise<Region[]> {
  const regions = await listRegions(locale);
  return regions.filter(({ code }) => code === chosen || !COUNTRIES_BY_PART.includes(code));
}

/** The library gives a start, perhaps at noon or on the evening before, and a length. */
function daysOf({ date, start, end, name }: HolidaysTypes.Holiday): CalendarDay[] {
  const [firstDate, time] = [date.slice(0, 10), date.slice(11, 16)];
  const hours = (end.getTime() - start.getTime()) / MS_PER_HOUR + Number(time.slice(0, 2));
  return Array.from({ length: Math.round(hours / 24) }, (_, offset): CalendarDay[] => {
    if (offset === 0 && time >= EVENING) return [];
    const kind = offset === 0 && time !== "00:00" ? "half_holiday" : "holiday";
    return [{ date: addDays(firstDate, offset), kind, name }];
  }).flat();
}

/** A region's public holidays, or nothing when that year's are not known. */
export async function holidaysOf(
  region: string,
  year: number,
  locale: Locale,
): Promise<CalendarDay[] | undefined> {
  const { default: Holidays } = await import("date-holidays");
  const [country = region, state] = region.split("-");
  const library = new Holidays({ country, state }, { types: ["public"] });
  if (region === "CN") return chineseHolidays(year, locale, library.getHolidays(year, "en"));

  const days = new Map<string, CalendarDay>();
  for (const day of library.getHolidays(year, locale).flatMap(daysOf)) {
    if (days.get(day.date)?.kind !== "holiday") days.set(day.date, day);
  }
  return days.size > 0 ? [...days.values()] : undefined;
}
