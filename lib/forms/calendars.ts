import * as z from "zod";
import { error, idString, isoDate, line } from "./fields";
import { pagingFields } from "./paging";

export const CALENDAR_DAY_KINDS = ["holiday", "half_holiday", "rest_day", "workday"] as const;

export const isoMonth = z
  .string()
  .regex(/^(19|20|21)\d\d-(0[1-9]|1[0-2])$/, error("calendars.errors.month"));

export const calendarYear = z.coerce.number().int().min(1900).max(2199);

export const calendarCode = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z0-9][a-z0-9_-]{0,39}$/, error("calendars.errors.code"));

/** A country's ISO code, and optionally a part of it: `CN`, `GB-ENG`, `US-CA`. */
const region = line(20).toUpperCase();

export const regionForm = z.strictObject({ region: region.nullable() });

export const calendarForm = z.strictObject({
  name: line(100),
  region: region.nullable().optional(),
});

export const calendarDayForm = z.strictObject({ kind: z.enum(CALENDAR_DAY_KINDS), name: line() });

export const calendarDayView = calendarDayForm.extend({ date: isoDate });
export type CalendarDay = z.output<typeof calendarDayView>;

export const calendarDaysQuery = z.strictObject({ year: calendarYear.optional(), ...pagingFields });

const yearStatus = z
  .enum(["incomplete", "proposed", "confirmed"])
  .describe(
    "Until HR confirms a year it is `proposed`, or `incomplete` if it is known to lack days.",
  );
export type YearStatus = z.output<typeof yearStatus>;

const holidayGap = z.enum([
  "announcement",
  "part_of_country",
  "bridge_days",
  "buddhist_days",
  "diwali",
  "diwali_and_holi",
  "nyepi_and_vesak",
  "poya_days",
  "vesak",
]);
export type HolidayGap = z.output<typeof holidayGap>;

export const yearReviewView = z.object({
  year: z.number(),
  status: yearStatus,
  gaps: z.array(holidayGap).describe("What the holiday data is known to lack for this year."),
  offered: z.array(calendarDayView).describe("The days that the data has and the calendar lacks."),
});
export type YearReview = z.output<typeof yearReviewView>;

export const offerForm = z.strictObject({
  dates: z.array(isoDate).max(366).describe("The offered dates to add. The rest are left out."),
});

export const calendarView = z.object({
  code: z.string(),
  name: z.string(),
  region: z.string().nullable(),
  years: z.array(z.number()).describe("The years whose holidays are known."),
  missingYears: z.array(z.number()).describe("This year and next, if their holidays are not."),
  confirmedYears: z.array(z.number()).describe("The years that HR has confirmed as complete."),
  unconfirmedYears: z.array(z.number()).describe("This year and next, until HR confirms them."),
});
export type CalendarView = z.output<typeof calendarView>;

export const teamCalendarQuery = z.strictObject({
  month: isoMonth.optional(),
  scope: z
    .union([z.enum(["team", "everyone"]), idString])
    .default("team")
    .describe("`team`, `everyone`, or a department's id."),
  ...pagingFields,
});

const dayAway = z.enum(["full", "am", "pm", "hours"]);
export type DayAway = z.output<typeof dayAway>;

export const teamMemberView = z.object({
  id: z.string(),
  name: z.string(),
  days: z.array(
    z.object({
      date: isoDate,
      kind: z.enum(["workday", "rest_day", "holiday"]),
      away: dayAway.nullable(),
    }),
  ),
});
export type TeamMember = z.output<typeof teamMemberView>;
