import { test as base, expect, vi } from "vitest";
import { dialect } from "@/lib/db/client";
import { databaseUrl } from "@/lib/db/connection";
import { listTables, withConnection } from "@/lib/db/direct";
import { toMigration } from "@/lib/db/migrations/files";
import { migrate } from "@/lib/db/migrations/migrate";
import { withScratchDatabase } from "@/tests/support/scratch-database";

const test = base.extend<{ url: string }>({
  // eslint-disable-next-line no-empty-pattern -- vitest reads dependencies from the pattern
  url: ({}, use) => withScratchDatabase(databaseUrl(), use),
});

const desks = toMigration("1_desks", "CREATE TABLE desks (id INTEGER PRIMARY KEY);\n");
const chairs = toMigration("2_chairs", "CREATE TABLE chairs (id INTEGER PRIMARY KEY);\n");

const run = (url: string, sql: string) => withConnection(url, (link) => link.query(sql));

test("processes that start together migrate once", async ({ url }) => {
  const starts = Array.from({ length: 4 }, () => migrate(url, { migrations: [desks, chairs] }));

  expect((await Promise.all(starts)).flat()).toEqual(["1_desks", "2_chairs"]);
  expect(await withConnection(url, listTables)).toEqual(["chairs", "desks"]);
});

test("the step before an upgrade runs only then, and can stop it", async ({ url }) => {
  const beforeUpgrade = vi.fn().mockRejectedValue(new Error("disk full"));
  await migrate(url, { migrations: [desks], beforeUpgrade });
  await migrate(url, { migrations: [desks], beforeUpgrade });

  const upgrade = migrate(url, { migrations: [desks, chairs], beforeUpgrade });
  await expect(upgrade).rejects.toThrow("disk full");
  expect(await withConnection(url, listTables)).toEqual(["desks"]);
});

test("an older release refuses a newer database", async ({ url }) => {
  await migrate(url, { migrations: [desks, chairs] });
  await expect(migrate(url, { migrations: [desks] })).rejects.toThrow(/newer than this release/);
});

test("a migration that was edited after it was applied is refused", async ({ url }) => {
  await migrate(url, { migrations: [desks] });
  const edited = toMigration(desks.name, chairs.script);
  await expect(migrate(url, { migrations: [edited] })).rejects.toThrow(/1_desks has changed/);
});

test("another program's database is left alone", async ({ url }) => {
  await run(url, "CREATE TABLE invoices (id INTEGER)");
  await expect(migrate(url, { migrations: [desks] })).rejects.toThrow(/another program's tables/);
});

test("a migration that stopped halfway carries on, and does nothing twice", async ({ url }) => {
  const script = `INSERT INTO desks VALUES (1);
    ALTER TABLE desks ADD COLUMN floor_id INTEGER;
    ALTER TABLE desks ADD CONSTRAINT on_floor FOREIGN KEY (floor_id) REFERENCES floors (id);
    INSERT INTO desks VALUES (2, NULL);`;
  const migrations = [desks, toMigration("2_floors", script)];
  await expect(migrate(url, { migrations })).rejects.toThrow(/2_floors failed/);

  await run(url, "CREATE TABLE floors (id INTEGER PRIMARY KEY)");
  // What a crash leaves on MySQL when it falls between a statement and its count.
  if (dialect() === "mysql") await run(url, script.split("\n")[2]);

  expect(await migrate(url, { migrations })).toEqual(["2_floors"]);
  expect(await run(url, "SELECT id FROM desks ORDER BY id")).toEqual([{ id: 1 }, { id: 2 }]);
});
