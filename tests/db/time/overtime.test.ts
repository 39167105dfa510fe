import { beforeEach, describe, expect, test } from "vitest";
import { readReceipt } from "@/lib/approvals/receipt";
import { db } from "@/lib/db/client";
import { overtimeInMonth } from "@/lib/overtime/month";
import { chooseRegion } from "@/lib/schedules/edit-calendar";
import { applyChinaOvertime, changeWorkingTime } from "@/lib/schedules/working-time";
import { eachDate, fromDbDate } from "@/lib/time/dates";
import { act, configure, file } from "@/tests/support/applications";
import { createCompany, createPerson, createTeam, refreshed } from "@/tests/support/factories";
import { balanceOf, fileLeave, march } from "@/tests/support/leave";

let employee, manager, hr;

beforeEach(async () => {
  await createCompany({ timeZone: "Europe/Berlin" });
  ({ employee, manager, hr } = await createTeam());
  await configure(hr, "overtime", { parallel: true });
});

function work(date, fromTime, toTime, compensation = "pay") {
  return file(employee, "overtime", { date, fromTime, toTime, compensation, reason: "Release" });
}

async function recorded() {
  const entries = await db().overtimeEntry.findMany({ orderBy: { id: "asc" } });
  return entries.map((row) => [fromDbDate(row.date), row.minutes, row.class, row.payPercent]);
}

const refusedFor = (cap) => ({ code: "not_eligible", reason: { key: `attendance.errors.${cap}` } });

test("a new company has no caps, and a change of the clocks alters no hours", async () => {
  await act(manager, "approve", await work("2027-03-27", "16:00", "06:00"));
  expect(await recorded()).toEqual([
    ["2027-03-27", 480, "rest_day", 100],
    ["2027-03-28", 360, "rest_day", 100],
  ]);
});

test("overtime that ends when it starts is refused, and not taken for 24 hours", async () => {
  await expect(work("2027-03-01", "18:00", "18:00")).rejects.toMatchObject({ code: "invalid" });
});

test("overtime within working hours is refused, and the refusal names them", async () => {
  await expect(work("2027-03-01", "10:00", "13:00", "time_off")).rejects.toMatchObject({
    code: "not_eligible",
    reason: { key: "hours.errors.withinHours", values: { start: "09:00", end: "17:00" } },
  });
});

describe("under China's rules", () => {
  beforeEach(() => applyChinaOvertime(hr));

  test("pay is 150%, 200% on a rest day and 300% on a statutory holiday", async () => {
    await chooseRegion(hr, { region: "CN" }, new Date("2026-06-01"));
    await act(manager, "approve", await work("2026-09-30", "22:00", "01:00"));
    await act(manager, "approve", await work("2026-10-05", "10:00", "12:00"));
    await act(manager, "approve", await work("2026-10-10", "18:00", "20:00"));
    expect(await recorded()).toEqual([
      ["2026-09-30", 120, "workday", 150],
      ["2026-10-01", 60, "holiday", 300],
      ["2026-10-05", 120, "rest_day", 200],
      ["2026-10-10", 120, "workday", 150],
    ]);
  });

  test("only a rest day's overtime may be time off, and days off have no daily cap", async () => {
    await chooseRegion(hr, { region: "CN" }, new Date("2026-06-01"));
    const paidOnly = { code: "not_eligible", reason: { key: "hours.errors.paidOnly" } };
    await expect(work("2026-10-01", "09:00", "17:00", "time_off")).rejects.toMatchObject(paidOnly);
    await expect(work("2026-10-09", "18:00", "20:00", "time_off")).rejects.toMatchObject(paidOnly);
    await act(manager, "approve", await work("2026-10-01", "09:00", "17:00"));
    await act(manager, "approve", await work("2026-10-05", "09:00", "17:00", "time_off"));
    expect(await recorded()).toEqual([
      ["2026-10-01", 480, "holiday", 300],
      ["2026-10-05", 480, "rest_day", null],
    ]);
  });

  test("three hours a day is the most, counting what is still pending", async () => {
    const first = await work("2027-03-01", "18:00", "20:00");
    await expect(work("2027-03-01", "21:00", "22:01")).rejects.toMatchObject(
      refusedFor("dailyCap"),
    );
    await work("2027-03-01", "21:00", "22:00");
    await act(employee, "withdraw", first);
    expect(await work("2027-03-01", "06:00", "08:00")).toMatchObject({ status: "pending" });
  });

  test("the hours after midnight count on the next day", async () => {
    await work("2027-03-01", "21:00", "02:00");
    await expect(work("2027-03-02", "18:00", "20:00")).rejects.toMatchObject(
      refusedFor("dailyCap"),
    );
  });

  test("36 hours a month is the most, and midnight divides two months", async () => {
    for (const date of eachDate("2027-03-01", "2027-03-11")) await work(date, "18:00", "21:00");
    await work("2027-03-31", "21:00", "02:00");
    await expect(work("2027-03-15", "18:00", "18:01")).rejects.toMatchObject(
      refusedFor("monthlyCap"),
    );
    const reader = await refreshed(manager);
    const inMonth = (date) => overtimeInMonth(reader, employee.id, date);
    expect(await inMonth("2027-03-15")).toMatchObject({ pendingMinutes: 2160, capMinutes: 2160 });
    expect(await inMonth("2027-04-15")).toMatchObject({ pendingMinutes: 120, approvedMinutes: 0 });
  });

  test("requests sent at once cannot pass the cap together", async () => {
    await changeWorkingTime(hr, { overtime: { dailyCapOnDaysOff: true } });
    const hours = [10, 11, 12, 13, 14, 15, 16, 17];
    const results = await Promise.allSettled(
      hours.map((hour) => work("2027-03-06", `${hour}:00`, `${hour + 1}:00`)),
    );
    expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(3);
  });

  test("a returned request does not count against its own resubmission", async () => {
    const returned = await act(manager, "return", await work("2027-03-01", "18:00", "21:00"));
    const details = { ...returned.details, toTime: "20:30" };
    expect(await act(employee, "resubmit", returned, { details })).toMatchObject({
      status: "pending",
    });
  });

  test("HR can extend the daily cap to days off", async () => {
    await work("2027-03-06", "09:00", "17:00");
    await changeWorkingTime(hr, { overtime: { dailyCapOnDaysOff: true } });
    await expect(work("2027-03-07", "09:00", "17:00")).rejects.toMatchObject(
      refusedFor("dailyCap"),
    );
  });
});

describe("taken as time off", () => {
  const available = async () => (await balanceOf(employee, march(14), "time_off")).available;
  const earnADay = async () =>
    act(manager, "approve", await work(march(5), "09:00", "17:00", "time_off"));

  test("it is credited on approval, and taken back by new entries on cancellation", async () => {
    const approved = await earnADay();
    expect(await available()).toBe(1);
    await act(manager, "approve", await act(employee, "cancel", approved));
    expect(await available()).toBe(0);
    expect(await recorded()).toEqual([
      [march(5), 480, "rest_day", null],
      [march(5), -480, "rest_day", null],
    ]);
  });

  test("it cannot be cancelled once leave has spent it", async () => {
    const approved = await earnADay();
    await fileLeave(employee, march(7), march(7), { leaveType: "time_off" });
    await expect(act(employee, "cancel", approved)).rejects.toMatchObject({
      reason: { key: "leave.errors.timeOffSpent" },
    });
  });
});

test("a month's overtime is shown to whoever decides it, and not to a colleague", async () => {
  const [colleague, director] = [await createPerson({ manager }), await createPerson()];
  await db().employee.update({ where: { id: manager.id }, data: { managerId: director.id } });
  await configure(hr, "overtime", { route: [{ approver: "managers_manager" }] });
  const id = BigInt((await work("2027-03-01", "18:00", "20:00")).id);

  const { background } = await readReceipt(director, id);
  expect(background?.overtime).toMatchObject({ pendingMinutes: 120 });
  const hidden = { code: "not_found" };
  await expect(readReceipt(colleague, id)).rejects.toMatchObject(hidden);
  await expect(overtimeInMonth(colleague, employee.id, "2027-03-01")).rejects.toMatchObject(hidden);
});

test("whoever decides a move of overtime to another month is shown that month", async () => {
  await act(manager, "approve", await work("2027-04-01", "18:00", "19:00"));
  const approved = await act(manager, "approve", await work("2027-03-01", "18:00", "20:00"));
  const details = { ...approved.details, date: "2027-04-06" };
  await act(employee, "amend", approved, { details });

  const { background } = await readReceipt(manager, BigInt(approved.id));
  expect(background?.overtime).toMatchObject({ month: "2027-04", approvedMinutes: 60 });
});
