import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { openApiDocument } from "@/lib/api/openapi";
import { OPERATIONS } from "@/lib/api/operations";
import { VERBS } from "@/lib/forms/application";
import { assertDocumented } from "../support/openapi";

const ROOT = "app/api/v1";

test("the document is valid OpenAPI 3.1", async () => {
  const validator = new Validator();
  const served = JSON.parse(JSON.stringify(openApiDocument()));
  expect(await validator.validate(served)).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
});

test("it describes exactly the routes that are served", () => {
  const served = readdirSync(ROOT, { recursive: true })
    .filter((file) => file.endsWith("route.ts"))
    .flatMap((file) => {
      const path = `/${dirname(file)}`.replaceAll("\\", "/").replace(/\[(\w+)\]/g, "{$1}");
      const methods = readFileSync(`${ROOT}/${file}`, "utf8").match(/(?<=export const )[A-Z]+\b/g);
      return (methods ?? []).map((method) => `${method} ${path}`);
    })
    .flatMap((route) =>
      route.endsWith("{verb}") ? VERBS.map((verb) => route.replace("{verb}", verb)) : route,
    );
  expect(OPERATIONS.map(({ method, path }) => `${method} ${path}`).sort()).toEqual(served.sort());
});

test("the check that every HTTP test applies can fail", () => {
  const check = (body, status) => () =>
    assertDocumented("GET", "/stand-ins", Response.json(body, { status }), body);
  const page = { items: [], nextCursor: null };
  expect(check(page, 200)).not.toThrow();
  expect(check({ ...page, secret: 1 }, 200)).toThrow("additional properties");
  expect(check({ items: [] }, 200)).toThrow("nextCursor");
  expect(check(page, 201)).toThrow("does not say");
  expect(check(page, 404)).toThrow("does not list application/json");
});
