import * as z from "zod";
import { LOCALES } from "@/lib/i18n/locales";
import { line, timeZone } from "./fields";

export const companySettings = z.strictObject({
  name: line(),
  timeZone,
  locale: z.enum(LOCALES),
  probationMonths: z.number().int().min(1).max(24),
});

export const companyChangesForm = companySettings.partial();

export type CompanySettings = z.output<typeof companySettings>;
