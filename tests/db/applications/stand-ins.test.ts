import { beforeEach, expect, test } from "vitest";
import { countToDo } from "@/lib/approvals/list";
import { listStandIns, nameStandIn, removeStandIn } from "@/lib/approvals/stand-ins";
import { db } from "@/lib/db/client";
import { addDays } from "@/lib/time/dates";
import { act, configure, file, listed, view } from "../../support/applications";
import { createCompany, createPerson, createTeam } from "../../support/factories";
import { today } from "../../support/samples";

let employee, manager, hr, deputy;

function cover(approver, standIn, firstDay = -1, lastDay = 1, date = today()) {
  const [from, to] = [addDays(date, firstDay), addDays(date, lastDay)];
  return nameStandIn(approver, { standInId: String(standIn.id), from, to });
}

beforeEach(async () => {
  await createCompany();
  ({ employee, manager, hr } = await createTeam());
  deputy = await createPerson();
});

test("a stand-in decides, and the record shows both people", async () => {
  const filed = await file(employee, "leave");
  await cover(manager, deputy);
  expect(await listed(deputy, { view: "todo" })).toEqual([filed.id]);
  expect((await view(deputy, filed)).standingInFor.name).toBe(manager.name);

  expect((await act(deputy, "approve", filed)).events.at(-1)).toMatchObject({
    kind: "approved",
    actor: { name: deputy.name },
    onBehalfOf: { name: manager.name },
  });
  expect(await listed(deputy, { view: "done" })).toEqual([filed.id]);
  await expect(act(manager, "reject", filed)).rejects.toMatchObject({ code: "stale" });
});

test("a stand-in who comes second is told so", async () => {
  const filed = await file(employee, "leave");
  await cover(manager, deputy);
  await act(manager, "approve", filed);
  await expect(act(deputy, "approve", filed)).rejects.toMatchObject({ code: "stale" });
});

test("rights hold only within the range, and end when it is removed", async () => {
  const filed = await file(employee, "leave");
  await cover(manager, deputy, -5, -1);
  await cover(manager, deputy, 2, 5);
  await removeStandIn(manager, BigInt((await cover(manager, deputy)).id));
  expect(await listed(deputy, { view: "all" })).toEqual([]);
  await expect(act(deputy, "approve", filed)).rejects.toMatchObject({ code: "not_found" });
});

test("the range is in the dates of the approver who is away", async () => {
  // These two zones are 25 hours apart, so they never share a date.
  const far = await createPerson({ timeZone: "Pacific/Kiritimati" });
  const near = await createPerson({ timeZone: "Pacific/Pago_Pago" });
  await file(await createPerson({ manager: far }), "leave");
  await cover(far, near, 0, 1, today(far.timeZone));
  expect(await countToDo(near)).toBe(1);
});

test("nobody decides their own application as a stand-in", async () => {
  await cover(manager, employee);
  const filed = await file(employee, "leave");
  expect(await listed(employee, { view: "todo" })).toEqual([]);
  await expect(act(employee, "approve", filed)).rejects.toMatchObject({ code: "forbidden" });
});

test("a stand-in cannot pass the rights on, nor read what was settled before", async () => {
  const earlier = await act(manager, "approve", await file(employee, "overtime"));
  await db().application.updateMany({ data: { decidedAt: new Date("2021-01-01") } });
  const filed = await file(employee, "leave");
  const third = await createPerson();
  await cover(manager, deputy);
  await cover(deputy, third);

  expect(await listed(deputy, { view: "all" })).toEqual([filed.id]);
  await expect(view(deputy, earlier)).rejects.toMatchObject({ code: "not_found" });
  await expect(view(third, filed)).rejects.toMatchObject({ code: "not_found" });
});

test("with a seat of their own too, one click takes one seat", async () => {
  const people = [manager, deputy].map(({ id }) => String(id));
  await configure(hr, "leave", { route: [{ approver: "people", mode: "all", people }] });
  await cover(manager, deputy);
  const filed = await file(employee, "leave");
  expect(await listed(deputy, { view: "todo" })).toEqual([filed.id]);

  const halfWay = await act(deputy, "approve", filed);
  await expect(act(deputy, "approve", filed)).rejects.toMatchObject({ code: "stale" });
  expect(halfWay).toMatchObject({ status: "in_review", waitingFor: [{ name: manager.name }] });
});

test("naming the same stand-in twice adds one, and only its owner removes it", async () => {
  const [first] = await Promise.all([cover(manager, deputy), cover(manager, deputy)]);
  expect(await listStandIns(deputy)).toEqual([first]);
  await expect(removeStandIn(deputy, BigInt(first.id))).rejects.toMatchObject({
    code: "not_found",
  });
  await expect(cover(manager, manager)).rejects.toMatchObject({ code: "invalid" });
});
