import { recordEvent } from "@/lib/audit/record";
import type { Actor } from "@/lib/auth/actor";
import { loadSchedule } from "@/lib/calendar/schedule";
import type { Company } from "@/lib/company/company";
import { db } from "@/lib/db/client";
import { withPersonLock } from "@/lib/db/transaction";
import type { Db } from "@/lib/db/types";
import { punchForm, type AttendanceDay, type ClockView } from "@/lib/forms/attendance";
import { parseInput } from "@/lib/forms/parse";
import { loadPerson, type Person } from "@/lib/people/person";
import { Refusal } from "@/lib/refusal";
import { addDays, toDbDate } from "@/lib/time/dates";
import { timeOfMinute } from "@/lib/time/spans";
import { wallMinuteIn } from "@/lib/time/zones";
import { readAttendance } from "./days";
import { dateOfArrival, shiftOpens } from "./placing";
import { requireTracking } from "./settings";

export const MAX_PUNCHES_PER_DAY = 100;

const isOpen = (day: AttendanceDay): boolean =>
  day.clockOut === null && (day.clockIn !== null || day.punches.length > 0);

async function readClock(from: Db, company: Company, person: Person, now: Date): Promise<ClockView> {
  const schedule = await loadSchedule(from, company, person);
  const minute = wallMinuteIn(person.timeZone ?? company.timeZone, now);
  const date = dateOfArrival(schedule, minute);
  const dates = { from: addDays(date, -1), to: date };
  const days = await readAttendance(from, company, [person], dates, now);
  const [previous, current] = days.get(person.id) as [AttendanceDay, AttendanceDay];

  // Someone who works late can clock out of that day until the next shift is about to start.
  const isWorkingLate = isOpen(previous) && minute < shiftOpens(schedule, date);
  const day = isWorkingLate ? previous : current;
  return { isClockedIn: isOpen(day), lastPunch: day.punches.at(-1)?.time ?? null, day };
}

export async function getClock(actor: Actor, now: Date = new Date()): Promise<ClockView> {
  await requireTracking(db(), actor.company);
  return readClock(db(), actor.company, await loadPerson(db(), actor.id), now);
}

/**
 * Clocks in or out. The direction is given and not toggled, so that a double click, a second tab
 * or a retry finds the work done and adds nothing.
 */
export async function punch(actor: Actor, input: unknown, at?: Date): Promise<ClockView> {
  const { direction } = parseInput(punchForm, input);
  const { company } = actor;
  await requireTracking(db(), company);

  return withPersonLock(actor.id, async (tx) => {
    const now = at ?? new Date();
    const person = await loadPerson(tx, actor.id);
    const clock = await readClock(tx, company, person, now);
    const { date, punches } = clock.day;
    const minute = wallMinuteIn(person.timeZone ?? company.timeZone, now);

    const isDone = direction === "in" ? clock.isClockedIn : await hasLeft(tx, person, clock, minute);
    if (isDone) return clock;
    if (date < person.startDate) throw new Refusal("not_eligible", "attendance.errors.notStarted");
    if (punches.length >= MAX_PUNCHES_PER_DAY) {
      const values = { maximum: MAX_PUNCHES_PER_DAY };
      throw new Refusal("not_eligible", "attendance.errors.tooManyPunches", { values });
    }

    const { count } = await tx.punch.createMany({
      data: { employeeId: person.id, date: toDbDate(date), minute, direction, source: "portal" },
      skipDuplicates: true,
    });
    if (count === 0) throw new Refusal("not_eligible", "attendance.errors.sameMinute");
    const data = { date, time: timeOfMinute(minute), direction };
    await recordEvent(tx, { kind: "attendance.clocked", actorId: actor.id, subjectId: actor.id, data });
    return readClock(tx, company, person, now);
  });
}

/** Clocking out of a night's work moves the clock on to the new day, where nothing shows it. */
async function hasLeft(tx: Db, person: Person, clock: ClockView, minute: number): Promise<boolean> {
  if (clock.isClockedIn) return false;
  if (clock.day.clockOut !== null) return true;
  const recent = { employeeId: person.id, minute: { gte: minute - 60, lte: minute } };
  return (await tx.punch.count({ where: { ...recent, direction: "out" } })) > 0;
}
