// Statements that go straight to the adapter must behave exactly as Prisma's own do.
import { beforeAll, expect, test, vi } from "vitest";
import { connectionBehind } from "@/lib/db/adapter-link";
import { selectApplicant } from "@/lib/db/applicant";
import { db } from "@/lib/db/client";
import { insertOne } from "@/lib/db/insert-one";
import { transaction } from "@/lib/db/transaction";
import { describeError } from "@/lib/log";
import { barrier } from "../support/barrier";
import { createCompany, createPerson } from "../support/factories";

const record = (tx, kind: string) =>
  insertOne(tx, "audit_events", { kind, at: new Date(), data: {} });
const isStored = async (kind: string) => (await db().auditEvent.count({ where: { kind } })) > 0;

beforeAll(() => createCompany());

test("a person reads the same as through Prisma's client, in every column", async () => {
  const manager = await createPerson({ lastDay: "2031-12-31" });
  const { id } = await createPerson({
    name: "陈 O'Brien \\ ? $1 😀",
    manager,
    probationEnd: "2020-02-29",
    anonymisedAt: new Date("2024-03-31T01:30:00.123Z"),
    workWeeks: [{ from: "2024-01-01", week: { mon: "am" } }],
  });
  const row = await transaction((tx) => {
    expect(connectionBehind(tx)).toBeDefined();
    return selectApplicant(tx, id);
  });
  expect(row.employee).toEqual(await db().employee.findUnique({ where: { id } }));
  expect(row.manager).toMatchObject({ id: manager.id, lastDay: new Date("2031-12-31") });
});

test("each write belongs to its own transaction, when several begin together", async () => {
  const allHaveWritten = barrier(6);
  const kinds = ["a", "b", "c", "d", "e", "f"];
  await Promise.allSettled(
    kinds.map((kind, index) =>
      transaction(async (tx) => {
        await record(tx, kind);
        await allHaveWritten();
        if (index % 2) throw new Error("Undone");
      }),
    ),
  );
  expect(await Promise.all(kinds.map(isStored))).toEqual([true, false, true, false, true, false]);
});

test("a transaction that is begun inside another does not take its place", async () => {
  const outer = transaction(async (tx) => {
    await db().$transaction((inner) => record(inner, "inner"));
    await record(tx, "outer");
    throw new Error("Undone");
  });
  await expect(outer).rejects.toThrow("Undone");
  expect([await isStored("inner"), await isStored("outer")]).toEqual([true, false]);
});

test("a failure is logged with the database's code, and without the data", async () => {
  const row = { kind: "orphan", at: new Date(), data: {}, actorId: 987_654_321n };
  const error = await transaction((tx) => insertOne(tx, "audit_events", row)).catch((e) => e);
  expect(["23503", "1452"]).toContain(describeError(error).code);
  expect(JSON.stringify(describeError(error))).not.toContain("987654321");
});

test("nothing is written through a transaction that has ended", async () => {
  const ended = await transaction(async (tx) => ({ tx }));
  await expect(record(ended.tx, "late")).rejects.toMatchObject({ code: "P2028" });
  expect(await isStored("late")).toBe(false);
});

test("nothing is written through a transaction that Prisma has timed out", async () => {
  const slow = transaction(
    async (tx) => {
      await vi.waitFor(() => expect(tx.company.count()).rejects.toThrow(), { timeout: 20_000 });
      await record(tx, "overdue");
    },
    { timeoutMs: 50 },
  );
  await expect(slow).rejects.toMatchObject({ code: "busy" });
  expect(await isStored("overdue")).toBe(false);
});
