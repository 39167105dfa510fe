import { expect, test } from "vitest";
import * as z from "zod";
import { OPERATIONS } from "@/lib/api/operations";
import * as account from "@/lib/forms/account";
import { closeTripForm } from "@/lib/forms/business-trip";

const isBounded = {
  string: (schema) =>
    ["maxLength", "enum", "const"].some((limit) => limit in schema) ||
    ("pattern" in schema && !/[*+]|,\}/.test(schema.pattern.replace(/\[[^\]]*\]|\\./g, ""))),
  array: (schema) => "maxItems" in schema,
};

/** The places in a JSON Schema where text or a list may be of any length. */
function unbounded(schema, path) {
  if (typeof schema !== "object" || schema === null) return [];
  const own = isBounded[schema.type]?.(schema) ?? true;
  const below = Object.entries(schema)
    .filter(([key]) => key !== "propertyNames")
    .flatMap(([key, part]) => unbounded(part, `${path}/${key}`));
  return own ? below : [path, ...below];
}

/** A switch in a query is text, but only a few words are accepted. */
function override({ zodSchema, jsonSchema }) {
  if (zodSchema.def.out?.def.type === "boolean") jsonSchema.type = "boolean";
}

const openEnds = (schema, name) =>
  unbounded(z.toJSONSchema(schema, { io: "input", override }), name);

test("every text and every list that can be sent has a limit", () => {
  const forms = [
    ...OPERATIONS.flatMap(({ path, query, body }) => [
      [path, query],
      [path, body],
    ]),
    ...Object.entries(account).filter(([name]) => name.endsWith("Schema")),
    ["closing a trip", closeTripForm],
  ];
  expect(forms.flatMap(([name, schema]) => (schema ? openEnds(schema, name) : []))).toEqual([]);
});

test("a field without a limit would be found", () => {
  const form = z.object({
    a: z.string(),
    b: z.array(z.string().max(9)),
    c: z.string().regex(/x+/),
  });
  expect(openEnds(form, "")).toEqual(["/properties/a", "/properties/b", "/properties/c"]);
});
