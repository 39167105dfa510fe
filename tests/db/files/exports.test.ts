import { beforeAll, describe, expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { readReport } from "@/lib/reports/read-report";
import type { ReportName } from "@/lib/reports/report";
import { act, file } from "@/tests/support/applications";
import {
  createCompany,
  createPerson,
  createTeam,
  refreshed,
  type TestPerson,
} from "@/tests/support/factories";
import { exportRows, importLines } from "@/tests/support/files";

let team: Awaited<ReturnType<typeof createTeam>>;
let colleague: TestPerson;

beforeAll(async () => {
  await createCompany();
  team = await createTeam();
  colleague = await createPerson({ name: "Cleo Colleague" });
  await createPerson({
    name: "Lou Leaver",
    startDate: "2025-02-03",
    status: "left",
    lastDay: "2025-03-14",
  });
  const { employee, manager, hr } = team;
  await importLines(hr, "employees", [
    "email,department,id_number",
    `${employee.email},Sales,11010519491231002X`,
  ]);
  await importLines(hr, "attendance", [
    "email,date,in,out",
    `${employee.email},2025-03-10,09:20,17:00`,
  ]);

  const approved = [
    ["leave", { leaveType: "annual", from: "2025-02-27", to: "2025-03-04", reason: "=Skiing" }],
    // Friday night into Saturday.
    [
      "overtime",
      {
        date: "2025-03-07",
        fromTime: "22:00",
        toTime: "01:00",
        compensation: "pay",
        reason: "Release",
      },
    ],
    ["attendance_correction", { date: "2025-03-11", clockIn: "09:00", reason: "Forgot" }],
  ] as const;
  for (const [index, [type, details]] of approved.entries()) {
    const { id } = await act(manager, "approve", await file(employee, type, details));
    const data = {
      createdAt: new Date("2025-03-20T08:00Z"),
      decidedAt: new Date(`2025-03-20T1${index}:00Z`),
    };
    await db().application.update({ where: { id: BigInt(id) }, data });
  }
  team.hr = await refreshed(hr);
});

describe("exports", () => {
  const namesIn = async (actor: TestPerson, what: string) =>
    [...new Set((await exportRows(actor, what)).map(({ name }) => name))].sort();

  test.each([
    ["employees", ["Emma Employee", "Max Manager"], ["Cleo Colleague"]],
    ["balances", ["Emma Employee", "Max Manager"], ["Cleo Colleague"]],
    ["applications", ["Emma Employee"], []],
    ["attendance", ["Emma Employee"], []],
  ])("%s are limited to what the caller may see", async (what, ofManager, ofColleague) => {
    expect(await namesIn(team.employee, what)).toEqual(["Emma Employee"]);
    expect(await namesIn(team.manager, what)).toEqual(ofManager);
    expect(await namesIn(colleague, what)).toEqual(ofColleague);
  });

  test("only HR gets whole ID numbers, and their export is audited", async () => {
    const idFor = async (actor: TestPerson) =>
      (await exportRows(actor, "employees")).find(({ id_number }) => id_number)?.id_number;
    expect(await idFor(team.hr)).toBe("11010519491231002X");
    expect(await idFor(team.admin)).toBe("**************002X");
    expect(await idFor(team.manager)).toBe("**************002X");
    expect(
      await db().auditEvent.count({ where: { kind: "file.exported", actorId: team.admin.id } }),
    ).toBe(1);
  });

  test("applications are chosen by the date they were filed on", async () => {
    const [leave] = await exportRows(team.hr, "applications", {
      from: "2025-03-20",
      to: "2025-03-20",
    });
    expect(leave).toMatchObject({
      days: "4",
      to: "2025-03-04",
      reason: "'=Skiing",
      filed_at: "2025-03-20 08:00",
    });
    expect(await exportRows(team.hr, "applications", { from: "2025-03-21" })).toEqual([]);
  });

  test("a correction is listed apart from the punches", async () => {
    const rows = await exportRows(team.hr, "attendance", { from: "2025-03-11" });
    expect(rows).toMatchObject([{ time: "", corrected_time: "09:00", source: "correction" }]);
  });

  test("the payroll sheet holds only the month's share, and is for HR", async () => {
    const rows = await exportRows(team.hr, "payroll", { month: "2025-03" });
    expect(rows.find(({ name }) => name === "Emma Employee")).toMatchObject({
      ...{ working_days: "21", leave_annual_days: "2", late_days: "1", late_minutes: "20" },
      ...{ overtime_workday_hours: "2", overtime_rest_day_hours: "1" },
    });
    expect(rows.find(({ name }) => name === "Lou Leaver")).toMatchObject({
      working_days_employed: "10",
    });
    expect(await exportRows(team.hr, "payroll", { month: "2025-04" })).toHaveLength(5);
    await expect(exportRows(team.manager, "payroll")).rejects.toMatchObject({ code: "forbidden" });
  });
});

describe("reports", () => {
  async function figures(name: ReportName, year = "2025") {
    const { rows } = await readReport(team.hr, name, year, new Date("2026-06-01"));
    return Object.fromEntries(rows.map(({ label, values }) => [label, values]));
  }

  test("leave taken, and owed at the end of the year", async () => {
    expect(await figures("leave")).toEqual({ "Annual leave": [4, 0, 96] });
  });

  test("overtime by department and class", async () => {
    expect(await figures("overtime")).toEqual({ Sales: [2, 1, 0] });
    expect(await figures("overtime", "2024")).toEqual({});
  });

  test("hours to a decision", async () => {
    expect(await figures("decisions")).toMatchObject({ Leave: [2, 2, 1], Overtime: [3, 3, 1] });
  });

  test("joiners and leavers, also once a leaver has come back", async () => {
    const months = { January: [0, 0], February: [1, 0], March: [0, 1] };
    expect(await figures("turnover")).toMatchObject(months);
    const leaver = (await exportRows(null, "employees")).find(({ status }) => status === "left");
    await importLines(team.hr, "employees", [
      "email,status,start_date",
      `${leaver?.email},regular,2025-09-01`,
    ]);
    expect(await figures("turnover")).toMatchObject({ ...months, September: [1, 0] });
  });

  test("they are for HR", async () => {
    await expect(readReport(team.manager, "leave", "2025")).rejects.toMatchObject({
      code: "forbidden",
    });
  });
});
