import { empty, join, raw, sqltag } from "@prisma/client/runtime/client";

/** Builds pieces of a raw query. Values in them stay parameters. */
export const sql = Object.assign(
  (strings: TemplateStringsArray, ...values: unknown[]) => sqltag(strings, ...values),
  { empty, join, raw },
);
