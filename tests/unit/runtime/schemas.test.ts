import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readMigrations, toMigration } from "@/lib/db/migrations/files";
import { deriveSchema, DIALECTS, readModel, schemaPath } from "@/scripts/schema/schemas";

test.each(DIALECTS)("the %s schema is the model's (if not: npm run db:generate)", (dialect) => {
  const committed = readFileSync(schemaPath(dialect), "utf8");
  const changedModel = `${readModel()}\nmodel Desk {\n  id Int @id\n}\n`;

  expect(committed).toBe(deriveSchema(dialect));
  expect(committed).not.toBe(deriveSchema(dialect, changedModel));
});

test("both databases have the same migrations, so a backup can move between them", () => {
  const [postgres, mysql] = DIALECTS.map((dialect) => readMigrations(dialect).map((m) => m.name));
  expect(mysql).toEqual(postgres);
});

test("a migration checked out with Windows line endings is the same migration", () => {
  expect(toMigration("one", "SELECT 1;\r\n")).toEqual(toMigration("one", "SELECT 1;\n"));
});
