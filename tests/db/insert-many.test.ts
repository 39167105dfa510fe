import { beforeEach, expect, test } from "vitest";
import { BATCH_SIZE } from "@/lib/db/batches";
import { db } from "@/lib/db/client";
import { breaksUniqueKey } from "@/lib/db/errors";
import { insertMany } from "@/lib/db/insert-many";
import { createCompany, createPerson } from "@/tests/support/factories";

beforeEach(async () => {
  await createCompany();
});

test("a row is stored just as Prisma would store it", async () => {
  const { id } = await createPerson();
  const awkward = `"王" \\ 'Zoë' ? $1 😀\n2027-04-25T00:00:00.000Z`;
  const at = new Date("2027-04-25T23:59:59.123Z");
  const rows = [
    { at, kind: awkward, actorId: id, data: { text: awkward, list: [1.5, null], id } },
    { at, kind: "", subjectId: id, data: [] },
  ];
  await db().auditEvent.createMany({ data: rows });
  await insertMany(db(), "audit_events", rows);

  const stored = await db().auditEvent.findMany({ omit: { id: true }, orderBy: { id: "asc" } });
  expect(stored).toHaveLength(4);
  expect(stored.slice(2)).toEqual(stored.slice(0, 2));
});

test("rows keep their order across batches", async () => {
  const rows = Array.from({ length: BATCH_SIZE + 1 }, (_, at) => ({ email: `${at}@example.com` }));
  expect(await insertMany(db(), "users", rows)).toBe(rows.length);
  expect(await db().user.findMany({ select: { email: true }, orderBy: { id: "asc" } })).toEqual(
    rows,
  );
});

test("a duplicate is refused by its unique key, or skipped if asked", async () => {
  const [ann, bo] = [{ email: "ann@example.com" }, { email: "bo@example.com" }];
  await insertMany(db(), "users", [ann]);
  const error = await insertMany(db(), "users", [bo, ann]).catch((thrown) => thrown);
  expect(breaksUniqueKey(error, "email")).toBe(true);
  expect(await insertMany(db(), "users", [bo, ann], { skipDuplicates: true })).toBe(1);
});
