import * as z from "zod";
import { DATE_ORDERS } from "@/lib/time/dates";
import { applicationsQuery } from "./application";
import { isoMonth } from "./calendars";
import { error, isoDate, typeCode } from "./fields";
import { balanceFilters } from "./leave-balances";
import { mend, mendsText } from "./mends";

export const IMPORTS = ["employees", "balances", "holidays", "attendance", "roster"] as const;
export type ImportName = (typeof IMPORTS)[number];

export const EXPORTS = [
  "employees",
  "applications",
  "balances",
  "balances-by-person",
  "attendance",
  "payroll",
] as const;
export type ExportName = (typeof EXPORTS)[number];

export const FILE_FORMATS = ["csv", "xlsx"] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

/** `name=2,email=Work mail`, as an object. */
const columnChoices = z
  .string()
  .max(2_000)
  .regex(/^[^=,]+=[^,]*(,[^=,]+=[^,]*)*$/, error("files.columnChoices"))
  .transform((text): Record<string, string> => {
    const pairs = text.split(",").map((pair) => pair.split(/=(.*)/s, 2).map((part) => part.trim()));
    return Object.fromEntries(pairs);
  });

export const importQuery = z.strictObject({
  dryRun: z.stringbool().default(false).describe("Says what would happen, and stores nothing."),
  invite: z.stringbool().default(true).describe("Whether new people are mailed an invitation."),
  dateOrder: z.enum(DATE_ORDERS).optional().describe("For dates like 03/04/2027."),
  encoding: z.string().max(40).optional().describe("Such as `gb18030` or `windows-1252`."),
  sheet: z.string().max(200).optional().describe("The name of a workbook's sheet."),
  columns: columnChoices
    .optional()
    .describe("Headings or column numbers by field: `name=2,email=Work mail,role=`."),
  mends: mendsText
    .optional()
    .describe(
      "A JSON list of mends, as the options of the report's `questions` give them. " +
        "A long list goes in a multipart form, as the part `mends` beside the part `file`.",
    ),
});

export type ImportOptions = z.output<typeof importQuery>;

export const formatQuery = z.strictObject({ format: z.enum(FILE_FORMATS).default("csv") });

export const exportQuery = formatQuery.extend({
  from: isoDate.optional().describe("Attendance from this date; applications filed from it."),
  to: isoDate.optional().describe("Likewise, up to and including this date."),
  type: typeCode
    .optional()
    .describe("Applications of this type. A company's form gets a column for each field."),
  ...applicationsQuery.pick({ status: true, applicantId: true, q: true }).shape,
  view: applicationsQuery.shape.view
    .unwrap()
    .optional()
    .describe("With `q`, `status` and `applicantId`: the rows of that list of applications."),
  on: isoDate.optional().describe("Balances on this date. Today unless given."),
  month: isoMonth.optional().describe("Payroll for this month. The current one unless given."),
  ...balanceFilters.shape,
});

export type ExportQuery = z.output<typeof exportQuery>;

const QUESTION_KINDS = [
  "encoding",
  "column",
  "date_order",
  "unit",
  "unknown_value",
  "candidates",
  "implausible",
] as const;
export type QuestionKind = (typeof QUESTION_KINDS)[number];

const importAnswer = z.object({
  encoding: z.string().optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  columns: z.record(z.string(), z.string()).optional(),
  mends: z.array(mend).optional(),
});

export type ImportAnswer = z.output<typeof importAnswer>;

const importProblem = z.object({
  row: z.number().int().describe("As a spreadsheet shows it. In a calendar, the event's number."),
  column: z.string().nullable().describe("The heading in the file."),
  message: z.string(),
  field: z.string().nullable().describe("The field, as a mend names it."),
  value: z.string().nullable().describe("What the cell holds. Null if no one cell is at fault."),
  excerpt: z.string().nullable().describe("How the row begins. Null if it is no row of data."),
  asked: z.boolean().describe("Whether one of `questions` is about it."),
});

const importNotice = z.object({
  message: z.string(),
  link: z.object({ label: z.string(), href: z.string() }).describe("Where it can be changed."),
});

const importQuestion = importProblem.omit({ asked: true }).extend({
  kind: z.enum(QUESTION_KINDS),
  advice: importNotice.optional(),
  count: z.number().int().describe("How many problems the answer settles. The first is given."),
  options: z.array(
    z.object({
      label: z.string(),
      sample: z.string().nullable().describe("What the file says when it is read that way."),
      answer: importAnswer.describe("What to add to the request, to choose this option."),
    }),
  ),
});

const importChange = z.object({
  row: z.number().int(),
  action: z.enum(["add", "change"]),
  subject: z.string(),
  fields: z.array(z.object({ label: z.string(), from: z.string().nullable(), to: z.string() })),
});

const importSource = z.object({
  format: z.enum(["csv", "xlsx", "ics"]),
  encoding: z.string().nullable(),
  sheet: z.string().nullable(),
  sheets: z.array(z.string()),
  unreadSheets: z
    .array(z.object({ name: z.string(), fits: z.boolean() }))
    .describe("One that fits can be imported too, with `sheet`."),
  headings: z.array(z.string()),
  ignored: z.array(z.string()).describe("The headings that no field is read from."),
  columns: z.array(
    z.object({ field: z.string(), label: z.string(), number: z.number().int().nullable() }),
  ),
});

export const importReport = z.object({
  stored: z.boolean().describe("False after a dry run, and whenever there is a problem."),
  added: z.number().int(),
  changed: z.number().int(),
  unchanged: z.number().int(),
  changes: z.array(importChange).describe("The first 100 additions and the first 100 changes."),
  notices: z.array(importNotice).describe("What else the import does, such as to balances."),
  problemCount: z.number().int(),
  problems: z.array(importProblem).describe("The first 10,000."),
  questions: z.array(importQuestion).describe("The first 200. Each is among the problems too."),
  skippedCount: z.number().int(),
  skipped: z
    .array(z.object({ row: z.number().int(), excerpt: z.string(), reason: z.string() }))
    .describe("The first 1,000 rows that are left out, such as totals."),
  events: z
    .array(
      z.object({
        rows: z.array(z.number().int()).describe("To `skip` or `include` in a mend."),
        name: z.string(),
        dates: z.string(),
        reason: z.string().nullable().describe("Why it is left out. Null if it is imported."),
      }),
    )
    .describe("A calendar's first 1,000 events in a dry run, with those of one name together."),
  dateQuestion: z
    .object({
      column: z.string(),
      value: z.string(),
      readings: z.array(z.object({ order: z.enum(DATE_ORDERS), date: z.iso.date() })),
    })
    .nullable()
    .describe("Set when a column's dates can be read in several ways. Answer with `dateOrder`."),
  source: importSource,
});

export type ImportReport = z.output<typeof importReport>;

export interface ImportProgress {
  stage: "reading" | "checking" | "waiting" | "saving";
  done: number;
  total: number;
}
