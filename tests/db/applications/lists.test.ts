import { beforeAll, expect, test } from "vitest";
import { listApplications } from "@/lib/approvals/list";
import { listAuditEvents } from "@/lib/audit/list";
import { db } from "@/lib/db/client";
import { APPLICATION_STATUSES } from "@/lib/forms/application";
import { importFile } from "@/lib/imports/import-file";
import { act, file, listed } from "../../support/applications";
import { createCompany, createPerson, createTeam } from "../../support/factories";

let employee, manager, hr, zoe;
const waiting = [];
const decided = [];

async function walk(person, view, filter = {}) {
  const ids = [];
  let cursor;
  do {
    const page = await listApplications(person, { ...filter, view, limit: 2, cursor });
    ids.push(...page.items.map(({ id }) => id));
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return ids;
}

beforeAll(async () => {
  await createCompany();
  ({ employee, manager, hr } = await createTeam());
  zoe = await createPerson({ name: "Zoë Quist", manager });
  for (const person of [zoe, employee, await createPerson({ manager })]) {
    decided.push((await act(manager, "reject", await file(person, "overtime"))).id);
    waiting.push((await file(person, "leave")).id, (await file(person, "resignation")).id);
  }
  // Equal instants are where paging by time loses or repeats a row.
  const instant = new Date();
  const isWaiting = { waitingSince: { not: null } };
  await db().application.updateMany({ where: isWaiting, data: { waitingSince: instant } });
  await db().inboxEntry.updateMany({ where: isWaiting, data: { waitingSince: instant } });
  await db().inboxEntry.updateMany({
    where: { answeredAt: { not: null } },
    data: { answeredAt: instant },
  });
});

test("every view pages through each application once, in its order", async () => {
  const newestFirst = [...waiting, ...decided].sort((a, b) => b - a);
  expect(await walk(manager, "todo")).toEqual(waiting);
  expect(await walk(hr, "waiting")).toEqual(waiting);
  expect(await walk(manager, "done")).toEqual(decided.toReversed());
  expect(await walk(manager, "all")).toEqual(newestFirst);
  expect(await walk(hr, "all")).toEqual(newestFirst);
  expect(await walk(zoe, "mine")).toEqual(newestFirst.slice(-3));
  expect(await walk(zoe, "all")).toEqual(newestFirst.slice(-3));
});

test("filters and search narrow a view, and never widen it", async () => {
  expect(await listed(manager, { view: "todo", type: "leave", q: "zoe" })).toEqual([waiting[0]]);
  expect(await listed(hr, { view: "all", status: "rejected" })).toEqual(decided.toReversed());
  expect(await listed(hr, { view: "all", q: `#${waiting[3]}` })).toEqual([waiting[3]]);
  expect(await listed(hr, { view: "all", q: "%" })).toEqual([]);
  expect(await listed(employee, { view: "all", applicantId: String(zoe.id) })).toEqual([]);
  expect(await listed(employee, { view: "mine", q: waiting[0] })).toEqual([]);
});

test("HR's list pages through what a filter or a search leaves", async () => {
  const leave = waiting.filter((_, index) => index % 2 === 0).toReversed();
  expect(await walk(hr, "all", { status: "open" })).toEqual(waiting.toReversed());
  expect(await walk(hr, "all", { status: "open", type: "leave" })).toEqual(leave);
  expect(await walk(hr, "all", { status: "rejected", type: "leave" })).toEqual([]);
  expect(await walk(hr, "all", { q: "quist" })).toEqual([waiting[1], waiting[0], decided[0]]);
  expect(await walk(hr, "all", { q: "zoe qu", status: "open", type: "leave" })).toEqual([
    waiting[0],
  ]);
  expect(await walk(hr, "all", { q: "quist", applicantId: String(employee.id) })).toEqual([]);
  expect(await walk(hr, "all", { q: `#${decided[0]}`, status: "open" })).toEqual([]);
});

test("a search that matches hundreds of people finds what a narrow one does", async () => {
  const lines = Array.from({ length: 501 }, (_, n) => `Quinn ${n},q${n}@example.com,2020-01-06`);
  const staff = Buffer.from(["name,email,start_date", ...lines].join("\n"));
  expect(await importFile(null, "employees", staff)).toMatchObject({ stored: true });
  expect(await walk(hr, "all", { q: "qui" })).toEqual([waiting[1], waiting[0], decided[0]]);
  expect(await walk(manager, "todo", { q: "qui" })).toEqual(waiting.slice(0, 2));
});

test("the audit log pages through each event once, the latest first", async () => {
  const filters = { kind: "application.submitted", limit: 2 };
  await db().auditEvent.updateMany({ data: { at: new Date() } });
  const [oldest] = decided;
  const later = new Date(Date.now() + 1000);
  await db().auditEvent.updateMany({
    where: { applicationId: BigInt(oldest) },
    data: { at: later },
  });

  const ids = [];
  for (let cursor; cursor !== null;) {
    const page = await listAuditEvents(hr, { ...filters, cursor });
    ids.push(...page.items.map(({ applicationId }) => applicationId));
    cursor = page.nextCursor;
  }
  expect(ids).toEqual([oldest, ...[...waiting, ...decided.slice(1)].sort((a, b) => b - a)]);

  // Without a filter it is in order of id, whatever the servers' clocks said.
  const first = await listAuditEvents(hr, { limit: 3 });
  const second = await listAuditEvents(hr, { limit: 3, cursor: first.nextCursor });
  const newest = await db().auditEvent.findMany({ orderBy: { id: "desc" }, take: 6 });
  expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(
    newest.map(({ id }) => String(id)),
  );
});

test("the audit log narrows to what one person did of one kind", async () => {
  const eventsOf = async (kind) =>
    (await listAuditEvents(hr, { actorId: String(manager.id), kind })).items;
  const rejections = await eventsOf("application.rejected");
  expect(rejections.map(({ applicationId }) => applicationId).sort()).toEqual(decided.toSorted());
  expect(await eventsOf("application.submitted")).toEqual([]);
});

test("only HR sees everything that waits", async () => {
  await expect(listed(manager, { view: "waiting" })).rejects.toMatchObject({ code: "forbidden" });
});

test.each([{ limit: 201 }, { cursor: "nonsense" }, { view: "others" }])(
  "a bad query names its field: %j",
  async (query) => {
    const refusal = await listed(manager, query).catch((error) => error);
    expect(Object.keys(refusal.fields)).toEqual(Object.keys(query));
  },
);

test("HR's list of one status holds no other", async () => {
  for (const [index, status] of APPLICATION_STATUSES.entries()) {
    const id = BigInt([...waiting, ...decided][index]);
    await db().application.update({ where: { id }, data: { status } });
  }
  const rows = await db().application.findMany({ orderBy: { id: "desc" } });
  for (const status of APPLICATION_STATUSES) {
    const ids = rows.filter((row) => row.status === status).map(({ id }) => String(id));
    expect(await walk(hr, "all", { status })).toEqual(ids);
  }
});
