import { beforeEach, expect, test } from "vitest";
import { readOutlook } from "@/lib/absences/outlook";
import { takesPartInApprovals } from "@/lib/approvals/stand-ins";
import { db } from "@/lib/db/client";
import { toDbDate } from "@/lib/time/dates";
import { act, file } from "../support/applications";
import { createCompany, createPerson, createTeam } from "../support/factories";
import { march, setAnnualLeave } from "../support/leave";

let employee, manager, hr;

const noonOn = (date) => new Date(`${date}T12:00:00Z`);
const request = (person, from, to, more) =>
  file(person, "leave", { leaveType: "annual", from, to, ...more });
const book = async (...asked) => act(manager, "approve", await request(...asked));

beforeEach(async () => {
  await createCompany();
  ({ employee, manager, hr } = await createTeam());
  await setAnnualLeave(hr, { daysPerYear: 20 });
});

test("the next time off is the earliest approved leave that has not ended", async () => {
  await book(employee, march(14), march(15));
  await book(employee, march(0), march(1));
  await request(employee, march(7), march(8));
  const nextOn = async (date) => (await readOutlook(employee, noonOn(date))).nextLeave?.from;

  expect(await nextOn(march(-3))).toBe(march(0));
  expect(await nextOn(march(1))).toBe(march(0));
  expect(await nextOn(march(2))).toBe(march(14));
  expect(await nextOn(march(16))).toBeUndefined();
});

test("away today names the team's approved absences, on working days, and never why", async () => {
  const colleague = await createPerson({ name: "Colin", manager });
  await book(colleague, march(0), march(7), { toHalf: "am", reason: "Private" });
  await book(employee, march(0), march(0));
  await request(await createPerson({ manager }), march(0), march(0));
  const awayOn = async (date, reader = employee) =>
    (await readOutlook(reader, noonOn(date))).awayToday;

  expect(await awayOn(march(0))).toEqual([
    { personId: String(colleague.id), name: "Colin", from: march(0), to: march(0), away: "full" },
  ]);
  expect(await awayOn(march(5))).toEqual([]);
  expect(await awayOn(march(7))).toMatchObject([{ away: "am" }]);
  expect(await awayOn(march(0), await createPerson())).toEqual([]);
});

test("approvers' pages are for managers and HR, and for stand-ins until their dates pass", async () => {
  const takesPart = (person, date = march(0)) => takesPartInApprovals(person, noonOn(date));
  expect(await Promise.all([employee, manager, hr].map((each) => takesPart(each)))).toEqual([
    false,
    true,
    true,
  ]);

  const dates = { from: toDbDate(march(3)), to: toDbDate(march(4)) };
  await db().standIn.create({ data: { approverId: manager.id, standInId: employee.id, ...dates } });
  expect(await takesPart(employee)).toBe(true);
  expect(await takesPart(employee, march(7))).toBe(false);
});
