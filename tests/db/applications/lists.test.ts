import { beforeAll, expect, test } from "vitest";
import { listApplications } from "@/lib/approvals/list";
import { db } from "@/lib/db/client";
import { act, file, listed } from "../../support/applications";
import { createCompany, createPerson, createTeam } from "../../support/factories";

let employee, manager, hr, zoe;
const waiting = [];
const decided = [];

async function walk(person, view) {
  const ids = [];
  let cursor;
  do {
    const page = await listApplications(person, { view, limit: 2, cursor });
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
