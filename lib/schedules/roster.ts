// The roster: who works when in one week, and changes to single dates.
import { daysAway, loadAbsences } from "@/lib/absences/absences";
import { groupBy } from "@/lib/base/group";
import { roundFigure } from "@/lib/base/round";
import { sumOf } from "@/lib/base/sum";
import { withRosteredDates } from "@/lib/calendar/edit-schedule";
import { isNamed, namedHours } from "@/lib/calendar/named-hours";
import { readRoster } from "@/lib/calendar/roster";
import { loadSchedule, workingSpans, type Schedule } from "@/lib/calendar/schedule";
import { requireHr, type Actor } from "@/lib/core/actor";
import { stampRequest } from "@/lib/core/idempotency";
import { db } from "@/lib/db/client";
import type { Db } from "@/lib/db/types";
import type { Page } from "@/lib/forms/paging";
import { parseInput } from "@/lib/forms/parse";
import { rosterAddress, rosterDateForm, rosterQuery, type RosterRow } from "@/lib/forms/rota";
import type { NamedShift, ScheduleView } from "@/lib/forms/schedule";
import type { Message } from "@/lib/i18n/message";
import { listEmployees } from "@/lib/people/directory";
import { toPerson, type Person } from "@/lib/people/person";
import { isEmployedOn } from "@/lib/people/within-employment";
import { invalidField } from "@/lib/refusal";
import { addDays, eachDate, type IsoDate } from "@/lib/time/dates";
import { spansOverlap, timeOfMinute, totalMinutes } from "@/lib/time/spans";
import { mondayOf } from "@/lib/time/weekdays";
import { dateIn } from "@/lib/time/zones";
import { editSchedule } from "./person-schedule";
import { personAfter, requireMayChangeSchedule } from "./save-schedules";

/** Null on a day off. Half a day is only that half's hours. */
export function shiftWorked(schedule: Schedule, date: IsoDate): NamedShift | null {
  const [first, second] = workingSpans(schedule.day(date));
  if (!first) return null;
  if (second) return schedule.shift(date);
  return { start: timeOfMinute(first.start), end: timeOfMinute(first.end) };
}

export async function getRoster(
  actor: Actor,
  input: unknown,
): Promise<Page<RosterRow> & { week: IsoDate }> {
  requireHr(actor);
  const { week: asked, departmentId, ...query } = parseInput(rosterQuery, input);
  const week = mondayOf(asked ?? dateIn(actor.timeZone, new Date()));
  const range = { from: week, to: addDays(week, 6) };

  const filter = { ...query, departmentId: departmentId?.toString(), status: "current" };
  const page = await listEmployees(actor, filter);
  const ids = page.items.map(({ id }) => BigInt(id));
  const rows = await db().employee.findMany({ where: { id: { in: ids } } });
  const people = rows.map(toPerson).sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  const absences = groupBy(await loadAbsences(db(), ids, range), ({ personId }) => personId);

  const items: RosterRow[] = [];
  for (const person of people) {
    const schedule = await loadSchedule(db(), actor.company, person);
    const roster = readRoster(person.roster);
    const employed = eachDate(range.from, range.to).filter((date) => isEmployedOn(person, date));
    const minutes = sumOf(employed, (date) => totalMinutes(workingSpans(schedule.day(date))));
    const days = daysAway(schedule, absences.get(person.id) ?? [], range).map(({ date, away }) => ({
      date,
      shift: employed.includes(date) ? shiftWorked(schedule, date) : null,
      isRostered: roster.has(date),
      isEmployed: employed.includes(date),
      isHoliday: schedule.day(date).special?.kind === "holiday",
      isAway: away !== null,
    }));
    const hours = roundFigure(minutes / 60);
    items.push({ id: String(person.id), name: person.name, hours, days });
  }
  return { week, items, nextCursor: page.nextCursor };
}

/** Why a date cannot be as the person's changed schedule has it, if it cannot. */
export function whyNotRostered(
  person: Person,
  changed: Schedule,
  date: IsoDate,
): Message | undefined {
  const working = workingSpans(changed.day(date));
  if (working.length > 0 && !isEmployedOn(person, date)) {
    return { key: "hours.errors.notEmployed", values: { name: person.name, date: { date } } };
  }
  const clash = [addDays(date, -1), addDays(date, 1)].find((other) =>
    workingSpans(changed.day(other)).some((a) => working.some((b) => spansOverlap(a, b))),
  );
  return clash ? { key: "hours.errors.runsInto", values: { date: { date: clash } } } : undefined;
}

async function findShift(tx: Db, actor: Actor, name: string): Promise<NamedShift> {
  const { shifts } = await namedHours.read(tx, actor.company);
  const shift = shifts.find((each) => isNamed(each, name));
  if (!shift) throw invalidField("shift", "hours.errors.noSuchShift", { value: name });
  return shift;
}

/** An undefined choice gives the date back to the pattern. */
function changeDate(
  actor: Actor,
  personId: bigint,
  date: IsoDate,
  choice: string | NamedShift | null | undefined,
  key?: string | null,
): Promise<ScheduleView> {
  const stamp = stampRequest(actor, key, { personId, rostered: date, choice });
  return editSchedule(actor, personId, stamp, async (tx, person) => {
    const shift = typeof choice === "string" ? await findShift(tx, actor, choice) : choice;
    const edit = withRosteredDates(person, [{ date, shift }]);
    const changed = await loadSchedule(tx, actor.company, personAfter({ person, edit }));
    const reason = shift && whyNotRostered(person, changed, date);
    if (reason) throw invalidField("shift", reason.key, reason.values);
    return { person, edit, data: shift === undefined ? { unrostered: date } : { date, shift } };
  });
}

/** Gives one date a shift or a day off, whatever the pattern and the calendar say of it. */
export async function rosterDate(
  actor: Actor,
  personId: bigint,
  dateText: unknown,
  input: unknown,
  key?: string | null,
): Promise<ScheduleView> {
  requireMayChangeSchedule(actor, personId);
  const { date } = parseInput(rosterAddress, { date: dateText });
  return changeDate(actor, personId, date, parseInput(rosterDateForm, input).shift, key);
}

export async function unrosterDate(
  actor: Actor,
  personId: bigint,
  dateText: unknown,
  key?: string | null,
): Promise<ScheduleView> {
  requireMayChangeSchedule(actor, personId);
  const { date } = parseInput(rosterAddress, { date: dateText });
  return changeDate(actor, personId, date, undefined, key);
}
