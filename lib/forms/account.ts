import * as z from "zod";
import { LOCALES } from "@/lib/i18n/locales";
import { email, line, timeZone } from "./fields";

export const MIN_PASSWORD_LENGTH = 10;
const MAX_PASSWORD_LENGTH = 200;

/** Length is the only rule, as NIST advises: rules of composition make passwords worse. */
export const newPassword = z.string().min(MIN_PASSWORD_LENGTH).max(MAX_PASSWORD_LENGTH);

export const setupSchema = z.strictObject({
  company: line(),
  timeZone,
  locale: z.enum(LOCALES).default("en"),
  adminName: line(),
  adminEmail: email,
  password: newPassword,
});
