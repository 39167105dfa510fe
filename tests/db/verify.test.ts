import { beforeEach, expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { APPLICATION_TYPES } from "@/lib/forms/types";
import { kindOf } from "@/lib/kinds";
import { changeEmployee } from "@/lib/organisation/change-employee";
import { verifyDatabase } from "@/lib/verify/verify";
import { act, file } from "../support/applications";
import { createCompany, createPerson, createTeam } from "../support/factories";
import { balanceOf, decide, fileLeave, march, setAnnualLeave } from "../support/leave";
import { sampleDetails } from "../support/samples";

let manager, hr, person;
const rowOf = ({ id }) => ({ where: { id: BigInt(id) } });
const partsOf = ({ id }) => ({ where: { applicationId: BigInt(id) } });
const alter = (application, data) => db().application.update({ ...rowOf(application), data });
const alterPerson = ({ id }, data) => db().employee.update({ where: { id }, data });

function answer(verb, application) {
  const isManager = application.waitingFor[0].id === String(manager.id);
  return act(isManager ? manager : hr, verb, application);
}

async function approveFully(application) {
  if (application.waitingFor.length === 0) return application;
  return approveFully(await answer("approve", application));
}

async function approved(type, details) {
  return approveFully(await file(type === "onboarding" ? manager : person, type, details));
}

async function failingChecks() {
  return [...new Set((await verifyDatabase()).faults.map(({ check }) => check))];
}

beforeEach(async () => {
  await createCompany();
  ({ manager, hr } = await createTeam());
  person = await createPerson({ manager, status: "probation" });
});

test("sound data of every type and ending has no faults", async () => {
  for (const type of APPLICATION_TYPES) {
    const done = await approved(type);
    if (kindOf(type).isFinal || type === "resignation") continue;
    await approveFully(await act(person, "cancel", done));
    await answer("reject", await file(person, type));
    await act(person, "withdraw", await file(person, type));
  }
  await approved("overtime", { ...sampleDetails("overtime"), compensation: "time_off" });
  await act(manager, "return", await file(person, "leave"));
  const applications = await db().application.count();
  expect(await verifyDatabase()).toMatchObject({ applications, faults: [] });
});

test("a balance that HR has lowered below what was taken is no fault", async () => {
  await setAnnualLeave(hr, { daysPerYear: 10, partYear: "exact" });
  const leaver = await createPerson({ manager });
  for (const one of [person, leaver]) {
    await decide(manager, await fileLeave(one, march(0), march(11)), "approve");
  }
  await changeEmployee(hr, leaver.id, { lastDay: march(11) });
  expect((await balanceOf(leaver, march(0))).available).toBeLessThan(0);
  expect(await failingChecks()).toEqual([]);

  await setAnnualLeave(hr, { daysPerYear: 5 });
  expect((await balanceOf(person, march(0))).available).toBe(-5);
  expect(await failingChecks()).toEqual([]);
});

const PLANTED = {
  duplicates: {
    async "a second open leave"() {
      const first = await file(person, "leave");
      await alter(first, { status: "rejected", slotKey: null });
      await file(person, "leave", sampleDetails("leave", 1));
      await alter(first, { status: "pending" });
    },
    "an approved resignation that lost its slot": async () =>
      alter(await approved("resignation"), { slotKey: null }),
    "a finished application that kept its slot": async () =>
      alter(await approved("overtime"), { slotKey: "overtime" }),
  },
  overlaps: {
    async "a trip during leave"() {
      const leave = await db().application.findUnique(rowOf(await approved("leave")));
      const trip = await file(person, "business_trip", sampleDetails("business_trip", 1));
      await alter(trip, { spanStart: leave.spanStart });
    },
  },
  balances: {
    async "leave booked twice"() {
      const entries = await db().leaveEntry.findMany({
        ...partsOf(await approved("leave")),
        omit: { id: true },
      });
      await db().leaveEntry.createMany({ data: entries });
    },
    "a lost reservation": async () =>
      db().leaveEntry.deleteMany(partsOf(await file(person, "leave"))),
  },
  overdrafts: {
    async "two requests that spent one day, also after a change of manager"() {
      await setAnnualLeave(hr, { daysPerYear: 1 });
      const first = partsOf({ id: await fileLeave(person, march(0)) });
      await decide(manager, first.where.applicationId, "approve");
      // The second is checked against a ledger that lacks the first, as in a race.
      await db().leaveEntry.updateMany({ ...first, data: { leaveType: "unpaid" } });
      await fileLeave(person, march(1));
      await db().leaveEntry.updateMany({ ...first, data: { leaveType: "annual" } });
      await changeEmployee(hr, person.id, { managerId: String(hr.id) });
    },
  },
  effects: {
    async "a regularization that left the person on probation"() {
      await approved("regularization");
      await alterPerson(person, { status: "probation" });
    },
    async "a resignation without a last day"() {
      await approved("resignation");
      await alterPerson(person, { lastDay: null });
    },
    "overtime that was not recorded": async () =>
      db().overtimeEntry.deleteMany(partsOf(await approved("overtime"))),
    "a correction that amended nothing": async () =>
      db().attendanceAmendment.deleteMany(partsOf(await approved("attendance_correction"))),
    async "an onboarding that added nobody"() {
      await approved("onboarding");
      await db().auditEvent.deleteMany({ where: { kind: "person.onboarded" } });
    },
  },
  "audit trail": {
    async "an approval without its event"() {
      await approved("business_trip");
      await db().auditEvent.deleteMany({ where: { kind: "application.approved" } });
    },
    "a change without an event": async () => alter(await file(person, "leave"), { version: 2 }),
  },
  approvers: {
    async "a step that waits for a leaver"() {
      await file(person, "leave");
      await alterPerson(manager, { status: "left" });
    },
    "a step in nobody's To do": async () =>
      db().inboxEntry.deleteMany(partsOf(await file(person, "leave"))),
    async "an application that is listed under an earlier status"() {
      const entries = partsOf(await approved("overtime"));
      await db().inboxEntry.updateMany({ ...entries, data: { status: "pending" } });
    },
  },
};

for (const [check, faults] of Object.entries(PLANTED)) {
  test.each(Object.keys(faults))(`the ${check} check catches %s`, async (fault) => {
    await faults[fault]();
    expect(await failingChecks()).toEqual([check]);
  });
}
