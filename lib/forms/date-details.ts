import * as z from "zod";
import { DETAILS_FORMS } from "./details";

/** Closing a trip adds these, so no form has them. */
const ADDED_LATER = ["actualFrom", "actualTo"];

function describesDate(schema: z.core.JSONSchema.JSONSchema | boolean): boolean {
  if (typeof schema === "boolean") return false;
  return schema.format === "date" || (schema.anyOf ?? []).some(describesDate);
}

function datesOf(form: z.ZodType): string[] {
  const { properties = {} } = z.toJSONSchema(form, { io: "input" });
  return Object.entries(properties).flatMap(([name, field]) => (describesDate(field) ? name : []));
}

/** The details that are dates. A name means the same in every type, as its label does. */
export const DATE_DETAILS = new Set([
  ...Object.values(DETAILS_FORMS).flatMap(datesOf),
  ...ADDED_LATER,
]);
