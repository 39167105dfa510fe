// A month's figures as they are now, whether or not the month is closed.
import { readAttendance } from "@/lib/attendance/days";
import { attendanceSettings, isTracking } from "@/lib/attendance/settings";
import { groupBy } from "@/lib/base/group";
import { roundFigure } from "@/lib/base/round";
import { sumOf } from "@/lib/base/sum";
import { loadSchedule, type Schedule } from "@/lib/calendar/schedule";
import type { Company } from "@/lib/company/company";
import type { Db } from "@/lib/db/types";
import type { AttendanceDay } from "@/lib/forms/attendance";
import { OVERTIME_CLASSES } from "@/lib/forms/overtime";
import { readBalances } from "@/lib/leave/balances";
import { toDays } from "@/lib/leave/days";
import { sumEntries } from "@/lib/leave/ledger";
import { SICK } from "@/lib/leave/sickness";
import { currentPolicy, readLeaveTypes, type LeaveType } from "@/lib/leave/types";
import { readOvertime, type WorkedOvertime } from "@/lib/overtime/worked";
import type { Person } from "@/lib/people/person";
import { isEmployedOn } from "@/lib/people/within-employment";
import { eachDate, fromDbDate, toDbDate, type IsoDate } from "@/lib/time/dates";
import { datesOfMonth, monthOf, type IsoMonth } from "@/lib/time/months";
import { joinDates, type Cells, type Layout } from "./rows";

function isSickness(type: LeaveType, company: Company): boolean {
  const { approval, replacesLeave } = currentPolicy(type, company);
  return type.code === SICK || (approval === "none" && replacesLeave);
}

export async function readLayout(from: Db, company: Company): Promise<Layout> {
  const types = await readLeaveTypes(from, company);
  return {
    leaveTypes: types.map(({ code }) => code),
    sicknessTypes: types.filter((type) => isSickness(type, company)).map(({ code }) => code),
    tracksAttendance: isTracking(await attendanceSettings.read(from, company)),
  };
}

function workingDays(person: Person, schedule: Schedule, dates: IsoDate[]): Cells {
  const count = (some: IsoDate[]): number =>
    sumOf(some, (date) => schedule.day(date).halves.length / 2);
  const employed = dates.filter((date) => isEmployedOn(person, date));
  return { working_days: count(dates), working_days_employed: count(employed) };
}

function leaveTaken(
  layout: Layout,
  sums: { leaveType: string; date: Date; used: number }[],
): Cells {
  const days = layout.leaveTypes.map((code) => [
    `leave_${code}_days`,
    toDays(sumOf(sums, ({ leaveType, used }) => (leaveType === code ? used : 0))),
  ]);
  const sickness = sums.filter(
    (sum) => sum.used > 0 && layout.sicknessTypes.includes(sum.leaveType),
  );
  return {
    ...Object.fromEntries(days),
    sickness_dates: joinDates(sickness.map(({ date }) => fromDbDate(date))),
  };
}

function overtimeHours(worked: WorkedOvertime[]): Cells {
  const byColumn = groupBy(worked, (part) => (part.isPaid ? part.class : "time_off"));
  return Object.fromEntries(
    [...OVERTIME_CLASSES, "time_off" as const].map((name) => [
      `overtime_${name}_hours`,
      sumOf(byColumn.get(name) ?? [], ({ minutes }) => minutes) / 60,
    ]),
  );
}

function attendanceTotals(days: AttendanceDay[]): Cells {
  return {
    clocked_hours: sumOf(days, ({ workedMinutes }) => workedMinutes) / 60,
    absent_days: days.filter(({ marks }) => marks.includes("absent")).length,
    late_days: days.filter(({ marks }) => marks.includes("late")).length,
    late_minutes: sumOf(days, ({ lateMinutes }) => lateMinutes),
  };
}

/** What each leaver of the month has left on their last day. Leave that still waits is untaken. */
async function readUntakenLeave(
  from: Db,
  company: Company,
  people: Person[],
  month: IsoMonth,
): Promise<Map<bigint, Cells>> {
  const untaken = new Map<bigint, Cells>();
  for (const [on, leavers] of groupBy(people, ({ lastDay }) => lastDay)) {
    if (on === null || monthOf(on) !== month) continue;
    for (const [id, balances] of await readBalances(from, company, leavers, { on, locale: "en" })) {
      const cells = balances.map(({ leaveType, available, pending }) => [
        `untaken_${leaveType}_days`,
        available === null ? undefined : available + pending,
      ]);
      untaken.set(id, Object.fromEntries(cells));
    }
  }
  return untaken;
}

/** Rounded as the file shows them, so that the rows which payroll sees add up exactly. */
function rounded(cells: Cells): Cells {
  const entries = Object.entries(cells).map(([heading, cell]) => [
    heading,
    typeof cell === "number" ? roundFigure(cell) : cell,
  ]);
  return Object.fromEntries(entries);
}

/** The figures of a batch of people. Read them in a snapshot, so that they agree with each other. */
export async function readFigures(
  from: Db,
  company: Company,
  people: Person[],
  month: IsoMonth,
): Promise<Map<bigint, Cells>> {
  const layout = await readLayout(from, company);
  const period = datesOfMonth(month);
  const dates = eachDate(period.from, period.to);
  const ids = people.map(({ id }) => id);

  const sums = await sumEntries(from, ["employeeId", "leaveType", "date"], {
    employeeId: { in: ids },
    date: { gte: toDbDate(period.from), lte: toDbDate(period.to) },
  });
  const leave = groupBy(sums, ({ employeeId }) => employeeId);
  const overtime = groupBy(await readOvertime(from, ids, period), ({ personId }) => personId);
  const untaken = await readUntakenLeave(from, company, people, month);
  const attendance = layout.tracksAttendance
    ? await readAttendance(from, company, people, period, new Date())
    : undefined;

  const figures = new Map<bigint, Cells>();
  for (const person of people) {
    const { id } = person;
    const cells = {
      ...workingDays(person, await loadSchedule(from, company, person), dates),
      ...leaveTaken(layout, leave.get(id) ?? []),
      ...overtimeHours(overtime.get(id) ?? []),
      ...(attendance && attendanceTotals(attendance.get(id) ?? [])),
      ...untaken.get(id),
    };
    figures.set(id, rounded(cells));
  }
  return figures;
}
