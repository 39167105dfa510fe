import type { JsonSchema } from "./openapi";

const INDENT = "  ";

function objectNotation(schema: JsonSchema, indent: string): string {
  const { properties = {}, required = [] } = schema;
  const lines = Object.entries(properties).map(([name, property]) => {
    const mark = required.includes(name) ? "" : "?";
    return `${indent}${INDENT}${name}${mark}: ${typeNotation(property, indent + INDENT)}\n`;
  });
  return lines.length > 0 ? `{\n${lines.join("")}${indent}}` : "object";
}

/** A JSON Schema in TypeScript's notation, which is quicker to read. */
export function typeNotation(schema: JsonSchema | boolean, indent = ""): string {
  if (typeof schema === "boolean") return "any";
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(" | ");
  const alternatives = schema.anyOf ?? schema.oneOf;
  if (alternatives) return alternatives.map((one) => typeNotation(one, indent)).join(" | ");
  if (schema.type === "object") return objectNotation(schema, indent);
  if (schema.type === "array") {
    const [item = true] = [schema.items ?? []].flat();
    return `Array<${typeNotation(item, indent)}>`;
  }
  return schema.format ?? [schema.type ?? "any"].flat().join(" | ");
}
