import * as z from "zod";
import { LOCALES } from "@/lib/i18n/locales";
import { email, employeeNumber, freeText, id, idString, isoDate, line, timeZone } from "./fields";
import { departmentName } from "./department";
import { pagingFields } from "./paging";
import { workWeekForm } from "./work-week";

export const ROLES = ["employee", "hr", "admin"] as const;
export const STATUSES = ["probation", "regular", "left"] as const;
export const SIGN_IN_FILTERS = ["not_yet", "with_second_factor", "without_second_factor"] as const;
export type SignInFilter = (typeof SIGN_IN_FILTERS)[number];

/** The longest email address fits. */
export const MAX_SEARCH_LENGTH = 254;

export const newEmployeeForm = z.strictObject({
  name: line(),
  email: email.nullish().describe("Someone without one needs an `employeeNumber`."),
  employeeNumber: employeeNumber.nullish().describe("Unique, whatever its case and leading zeros."),
  startDate: isoDate,
  role: z.enum(ROLES).optional(),
  status: z.enum(STATUSES).optional(),
  managerId: id.nullish(),
  department: departmentName.nullish().describe("A name. A new one creates the department."),
  jobTitle: line().nullish(),
  timeZone: timeZone.nullish().describe("Null for the company's."),
  locale: z.enum(LOCALES).nullish().describe("Null for the company's."),
  workWeek: workWeekForm.optional(),
  probationEnd: isoDate.nullish(),
  serviceStart: isoDate.nullish().describe("Where length of service counts from."),
});

export const employeeChangesForm = newEmployeeForm
  .extend({
    lastDay: isoDate.nullable(),
    workWeekFrom: isoDate.describe("The day from which `workWeek` holds. Today unless given."),
  })
  .partial();

export type EmployeeChanges = z.output<typeof employeeChangesForm>;

export const employeesQuery = z.strictObject({
  ...pagingFields,
  search: freeText(MAX_SEARCH_LENGTH)
    .optional()
    .describe("The start of any word of a name, email or employee number."),
  departmentId: id.optional(),
  managerId: z.union([id, z.literal("none")]).optional(),
  status: z
    .enum(["current", ...STATUSES])
    .optional()
    .describe("Only HR may ask for anything but `current`."),
  signIn: z.enum(SIGN_IN_FILTERS).optional().describe("Only for HR."),
});

export type EmployeesQuery = z.output<typeof employeesQuery>;

/** What every colleague sees. */
const directoryEntry = z.object({
  id: idString,
  name: z.string(),
  email: z.string().describe("Empty for someone who has none."),
  employeeNumber: z.string().nullable(),
  jobTitle: z.string().nullable(),
  department: z.string().nullable(),
  managerId: idString.nullable(),
  managerName: z.string().nullable(),
  timeZone: z.string().nullable(),
});

/** What the person, their manager and HR see as well. */
const employmentDetails = z.object({
  role: z.enum(ROLES),
  status: z.enum(STATUSES),
  employment: z.number().int().describe("1, and one more for each rehire."),
  startDate: isoDate,
  probationEnd: isoDate.nullable(),
  lastDay: isoDate.nullable(),
  serviceStart: isoDate.nullable(),
  locale: z.string().nullable(),
  workWeek: workWeekForm,
  idType: z.string().nullable(),
  idNumber: z.string().nullable().describe("Masked, except for HR. Lists leave it out."),
  anonymised: z.boolean(),
});

/** What only HR sees. */
const signInState = z.object({ hasSignedIn: z.boolean(), hasSecondFactor: z.boolean() });

export const employeeView = directoryEntry
  .extend(employmentDetails.partial().shape)
  .extend(signInState.partial().shape);

export type EmployeeView = z.output<typeof employeeView>;

export const accountLinkView = z.object({
  url: z.string(),
  purpose: z.enum(["invitation", "reset"]),
});
