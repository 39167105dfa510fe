import * as z from "zod";
import { personName } from "./application-view";
import { isoMonth } from "./calendars";

export const payrollMonthForm = z.object({ month: isoMonth });

export const payrollMonthView = z.object({
  month: z.string().describe("As `YYYY-MM`."),
  closedAt: z.iso.datetime(),
  closedBy: personName,
  people: z.number().int().describe("The rows about the month itself."),
  differences: z.number().int().describe("The rows that correct earlier months."),
});

export type PayrollMonthView = z.output<typeof payrollMonthView>;
