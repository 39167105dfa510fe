import * as z from "zod";
import type { MessageKey } from "@/lib/i18n/message";
import { HOURS_PER_WORKDAY } from "@/lib/time/spans";
import { error, isoDate, line, SHORT_TEXT } from "./fields";
import { offeredTo } from "./offered-to";

export const MAX_LEAVE_TYPES = 50;
export const MAX_DATED_POLICIES = 200;
export const MAX_SERVICE_STEPS = 40;

/** How a share of a year's days is rounded. `full` means that there is no pro rata at all. */
export const PRO_RATA_RULES = [
  "full",
  "exact",
  "up_to_half_day",
  "nearest_half_day",
  "down_to_half_day",
  "up_to_day",
  "down_to_day",
  "half_up_to_day",
] as const;
export type ProRataRule = (typeof PRO_RATA_RULES)[number];

export const LEAVE_PRESETS = ["cn", "uk", "de"] as const;
export type LeavePreset = (typeof LEAVE_PRESETS)[number];

export const LEAVE_UNITS = ["working_days", "calendar_days", "hours"] as const;
export type LeaveUnit = (typeof LEAVE_UNITS)[number];

export const PRO_RATA_BASES = ["days", "months_begun", "full_months"] as const;

export const ANNIVERSARY = "anniversary";

const days = z.number().min(0).max(366);
const hours = z
  .number()
  .min(0)
  .max(366 * HOURS_PER_WORKDAY);
// Checked as a date in 2000, a leap year, so that 02-29 is accepted.
const isMonthDay = (text: string): boolean => z.iso.date().safeParse(`2000-${text}`).success;

const serviceSteps = z
  .array(z.strictObject({ afterYears: z.int().min(1).max(70), days }))
  .max(MAX_SERVICE_STEPS)
  .refine(
    (steps) => new Set(steps.map((step) => step.afterYears)).size === steps.length,
    error("leave.errors.repeatedStep"),
  )
  .overwrite((steps) => steps.toSorted((a, b) => a.afterYears - b.afterYears));

/** The defaults are the plain case: the same days for everyone, each calendar year, no more. */
export const leavePolicy = z.strictObject({
  daysPerYear: days.nullable().describe("Null for a type that has no balance."),
  unit: z
    .enum(LEAVE_UNITS)
    .default("working_days")
    .describe("With `hours`, a setting in days counts eight hours to a day."),
  hoursPerYear: hours.nullable().default(null).describe("The allowance of a type in hours."),
  serviceSteps: serviceSteps.default([]).describe("Days a year after some years of service."),
  accrual: z.enum(["yearly", "monthly"]).default("yearly"),
  yearStart: z
    .string()
    .max(SHORT_TEXT)
    .refine((text) => text === ANNIVERSARY || isMonthDay(text), error("leave.errors.yearStart"))
    .default("01-01")
    .describe("`MM-DD`, or `anniversary` for each person's start date."),
  partYear: z.enum(PRO_RATA_RULES).default("full").describe("Pro rata for joiners and leavers."),
  proRataBy: z
    .enum(PRO_RATA_BASES)
    .default("days")
    .describe("What `partYear` counts. With `months_begun`, a leaver's share still goes by days."),
  wholeYearAfterMonths: z
    .int()
    .min(1)
    .max(11)
    .nullable()
    .default(null)
    .describe("Whoever is employed for longer than this in a leave year gets all its days."),
  includesHolidays: z
    .boolean()
    .default(false)
    .describe("True: public holidays on a person's working days come out of the allowance."),
  partTime: z.enum(PRO_RATA_RULES).default("full").describe("Pro rata under five days a week."),
  carryOverMaxDays: days.nullable().default(null),
  carryOverExpires: z
    .string()
    .max(SHORT_TEXT)
    .refine(isMonthDay, error("leave.errors.monthDay"))
    .nullable()
    .default(null)
    .describe("`MM-DD`: the last day on which carried days can be taken."),
  maxBalanceDays: days.nullable().default(null).describe("Grants stop at this balance."),
  creditExpiresDays: z
    .int()
    .min(1)
    .max(3_660)
    .nullable()
    .default(null)
    .describe("Earned time lapses this many days after it was earned. The oldest is spent first."),
  leaverExcess: z
    .enum(["owed", "waived"])
    .default("owed")
    .describe("What becomes of leave that a leaver took beyond their share."),
  waitingMonths: z
    .int()
    .min(0)
    .max(120)
    .default(0)
    .describe("Leave cannot begin so soon after the person's start date."),
  offeredTo: offeredTo
    .nullable()
    .default(null)
    .describe("Whoever is in any of these lists may use the type. Null for everyone."),
  overdraftDays: days.default(0),
  noticeDays: z.int().min(0).max(366).default(0),
  attachmentOverDays: days
    .nullable()
    .default(null)
    .describe("A longer request needs an attachment. 0 means always."),
  approval: z
    .enum(["route", "none"])
    .default("route")
    .describe("With `none`, a request is approved as it is filed, and the manager is told."),
  replacesLeave: z
    .boolean()
    .default(false)
    .describe("Whether it takes the place of other leave on its dates, which is given back."),
});

export type LeavePolicy = z.output<typeof leavePolicy>;

/** The same policy with hours as its unit. */
export function countedInHours<Policy extends Pick<LeavePolicy, "daysPerYear">>(
  policy: Policy,
): Policy & Pick<LeavePolicy, "unit" | "hoursPerYear"> {
  const hoursPerYear = policy.daysPerYear && policy.daysPerYear * HOURS_PER_WORKDAY;
  return { ...policy, unit: "hours", hoursPerYear };
}

export const leaveTypeCode = z
  .string()
  .toLowerCase()
  .regex(/^[a-z0-9][a-z0-9_-]{0,39}$/, error("leave.errors.code"));

const leaveTypeFields = leavePolicy.extend({
  name: line(100),
  offered: z.boolean().default(true).describe("Whether new requests may use it."),
});

/** A type in hours gives its allowance in hours. `daysPerYear` follows, and grants go by that. */
export const leaveTypeForm = leaveTypeFields
  .extend({
    from: isoDate
      .optional()
      .describe(
        "The policy holds from this date until the next change. Without it, today's policy is " +
          "replaced, back to the start of the leave year or to a dated change within it.",
      ),
    daysPerYear: days
      .nullable()
      .optional()
      .describe("Required unless the unit is `hours`. Null for a type that has no balance."),
    hoursPerYear: hours.nullable().optional().describe("The allowance of a type in hours."),
  })
  .superRefine(({ unit, daysPerYear, hoursPerYear }, context) => {
    const refuse = (key: MessageKey, field: string): void =>
      context.addIssue({ code: "custom", message: key, path: [field] });
    if (unit === "hours") {
      const hasAllowance = daysPerYear !== null && daysPerYear !== 0;
      if (hasAllowance && hoursPerYear === undefined) refuse("validation.required", "hoursPerYear");
    } else if (typeof hoursPerYear === "number") {
      refuse("policy.errors.hoursNeedUnit", "hoursPerYear");
    } else if (daysPerYear === undefined) {
      refuse("validation.required", "daysPerYear");
    }
  })
  .transform(({ daysPerYear = null, hoursPerYear = null, ...type }) => {
    if (type.unit !== "hours") return { ...type, daysPerYear, hoursPerYear };
    const given = hoursPerYear === null ? daysPerYear : hoursPerYear / HOURS_PER_WORKDAY;
    return countedInHours({ ...type, daysPerYear: given });
  });

export const leaveTypeView = leaveTypeFields.extend({ code: z.string() });

export type LeaveTypeView = z.output<typeof leaveTypeView>;

/** A policy as it is saved: with the date from which it holds, if it has one. */
export const savedLeaveType = leaveTypeView.extend({ from: isoDate.optional() });

export type SavedLeaveType = z.output<typeof savedLeaveType>;

export const datedPolicyView = leavePolicy.extend({ from: isoDate });

export type DatedPolicyView = z.output<typeof datedPolicyView>;
