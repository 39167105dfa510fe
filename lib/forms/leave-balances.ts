import * as z from "zod";
import type { MessageKey } from "@/lib/i18n/message";
import { HOURS_PER_WORKDAY, MINUTES_PER_WORKDAY } from "@/lib/time/spans";
import { calendarYear } from "./calendars";
import { employeesQuery } from "./employee";
import { error, isoDate, line } from "./fields";
import { LEAVE_UNITS } from "./leave-types";
import { pagingFields } from "./paging";

const MAX_ADJUSTMENT_DAYS = 1_000;

export const balancesQuery = z.strictObject({ on: isoDate.optional(), ...pagingFields });

/** In days. available = granted + carriedOver + adjusted - used - pending - expired. */
export const balanceView = z.object({
  leaveType: z.string(),
  name: z.string(),
  unit: z.enum(LEAVE_UNITS).describe("With `hours`, the figures count eight hours to a day."),
  from: z.iso.date().describe("The first day of the leave year."),
  to: z.iso.date().describe("The last day of the leave year."),
  granted: z.number(),
  carriedOver: z.number(),
  adjusted: z.number().describe("By HR, and overtime taken as time off."),
  used: z.number(),
  takenBefore: z
    .number()
    .optional()
    .describe("Taken before an opening balance, if any. It is in `adjusted`, and not in `used`."),
  pending: z.number(),
  expired: z.number(),
  available: z.number().nullable().describe("Null for a type that has no balance."),
  availableHours: z.number().nullable().optional().describe("Only for a type in hours."),
  expiring: z
    .object({ days: z.number(), after: z.iso.date() })
    .nullable()
    .describe("The carried or earned days that expire next, unless they are taken."),
});

export type BalanceView = z.output<typeof balanceView>;

/** All that was taken in the year, as people count it: before the portal and in it. */
export function daysTaken({ used, takenBefore = 0 }: BalanceView): number {
  return used + takenBefore;
}

export const balanceFilters = employeesQuery.pick({ search: true, departmentId: true }).extend({
  leaveType: line(40).toLowerCase().optional().describe("Every type unless given."),
  year: calendarYear
    .optional()
    .describe("The leave year that begins in this year. The current one unless given."),
});

export type BalanceFilters = z.output<typeof balanceFilters>;

export const balanceTableQuery = balanceFilters.extend(pagingFields);

const yearBalance = balanceView.extend({
  on: z.iso.date().describe("The day of the figures: today, or the nearest in the leave year."),
  allowance: z
    .number()
    .nullable()
    .describe("granted + carriedOver + adjusted + takenBefore - expired."),
});

export type YearBalance = z.output<typeof yearBalance>;

export const balanceRow = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string().nullable(),
  employeeNumber: z.string().nullable(),
  department: z.string().nullable(),
  balances: z.array(yearBalance).describe("Without the types that are not offered to the person."),
});

export type BalanceRow = z.output<typeof balanceRow>;

export const signedDays = z.number().min(-MAX_ADJUSTMENT_DAYS).max(MAX_ADJUSTMENT_DAYS);

const MAX_ADJUSTMENT_HOURS = MAX_ADJUSTMENT_DAYS * HOURS_PER_WORKDAY;
const signedHours = z.number().min(-MAX_ADJUSTMENT_HOURS).max(MAX_ADJUSTMENT_HOURS);
const ZERO = error("leave.errors.zeroAdjustment");

export const adjustmentForm = z
  .strictObject({
    leaveType: line(40).toLowerCase(),
    days: signedDays.refine((days) => Math.abs(days) * MINUTES_PER_WORKDAY >= 1, ZERO).optional(),
    hours: signedHours
      .refine((hours) => Math.abs(hours) * 60 >= 1, ZERO)
      .optional()
      .describe("Instead of `days`, for a type in hours."),
    date: isoDate,
    reason: line(500),
  })
  .refine(({ days, hours }) => (days ?? hours) !== undefined, error("validation.required", "days"))
  .refine(({ days, hours }) => !(days && hours), error("policy.errors.daysOrHours", "hours"));

export const openingBalanceForm = z
  .strictObject({
    leaveType: line(40).toLowerCase(),
    says: z
      .enum(["left", "taken"])
      .default("left")
      .describe("Whether the amount is available on the date, or was taken in its leave year."),
    days: signedDays.optional(),
    hours: signedHours.optional().describe("Instead of `days`, for a type in hours."),
    date: isoDate,
  })
  .superRefine(({ says, days, hours }, context) => {
    const refuse = (key: MessageKey): void =>
      context.addIssue({
        code: "custom",
        message: key,
        path: [hours === undefined ? "days" : "hours"],
      });
    const amount = days ?? hours;
    if (amount === undefined) refuse("validation.required");
    else if (days !== undefined && hours !== undefined) refuse("policy.errors.daysOrHours");
    else if (says === "taken" && amount < 0) refuse("terms.errors.negativeTaken");
  });

export const openingBalanceView = z.object({
  leaveType: z.string(),
  date: z.iso.date(),
  days: z.number().describe("What the balance changed by."),
});

export type OpeningBalanceView = z.output<typeof openingBalanceView>;

export const adjustmentView = z.object({
  leaveType: z.string(),
  days: z.number(),
  hours: z.number().optional().describe("When it was given in hours."),
  date: z.iso.date(),
  reason: z.string(),
});

export type AdjustmentView = z.output<typeof adjustmentView>;
