// Who may use a leave type, and from when.
import { calendarCodeOn, calendarMoves } from "@/lib/calendar/schedule";
import { hasHrRights, type Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import type { LeavePolicy, LeaveTypeView } from "@/lib/forms/leave-types";
import { isAmong } from "@/lib/people/offered-to";
import { loadPerson, todayFor, type Person } from "@/lib/people/person";
import { Refusal } from "@/lib/refusal";
import type { IsoDate } from "@/lib/time/dates";
import type { Charge } from "./count";
import { addMonths, includesDate, type Period } from "./periods";
import type { PersonWithTerms } from "./terms";
import { translatableName } from "./type-names";
import { listLeaveTypes, pickLeaveType, policyOn, readLeaveTypes, type LeaveType } from "./types";

export function isOfferedTo(type: LeaveType, person: Person, date: IsoDate): boolean {
  const { offeredTo } = policyOn(type, date);
  return !offeredTo || isAmong(offeredTo, person, date);
}

/** Also true before a dated change of calendar or of policy, so that leave can be booked ahead. */
export function isOfferedFrom(type: LeaveType, person: Person, today: IsoDate): boolean {
  const changes = [
    ...type.versions.map(({ since }) => since),
    ...calendarMoves(person).flatMap(({ from }) => from ?? []),
  ].filter((date) => date > today);
  return [today, ...changes].some((date) => isOfferedTo(type, person, date));
}

/** Departments have no history, so a policy that lists any may have applied to anyone. */
export function mayApplyIn(
  year: Period,
  { offeredTo }: LeavePolicy,
  person: PersonWithTerms,
): boolean {
  if (!offeredTo) return true;
  const { people = [], departmentIds = [], calendars = [] } = offeredTo;
  const moves = calendarMoves(person).filter(({ from }) => from && includesDate(year, from));
  const codes = [calendarCodeOn(person, year.from), ...moves.map(({ value }) => value)];
  return (
    departmentIds.length > 0 ||
    people.includes(String(person.id)) ||
    codes.some((code) => calendars.includes(code))
  );
}

/** HR sees every type. Others see those that are for them, and not who else is named. */
export async function listVisibleLeaveTypes(actor: Actor): Promise<LeaveTypeView[]> {
  const views = await listLeaveTypes(actor);
  if (hasHrRights(actor)) return views;
  const person = await loadPerson(db(), actor.id);
  const today = todayFor(person, actor.company, new Date());
  const types = await readLeaveTypes(db(), actor.company);
  return views
    .filter(({ code }) => isOfferedFrom(pickLeaveType(types, code), person, today))
    .map(({ offeredTo, ...view }) => {
      const people = offeredTo?.people?.filter((id) => id === String(actor.id));
      return { ...view, offeredTo: offeredTo && { ...offeredTo, people } };
    });
}

/** Refuses leave on a date on which the type is not the person's, or not theirs yet. */
export function checkEligible(type: LeaveType, person: Person, charges: Charge[]): void {
  const named = { type: translatableName(type) };
  for (const { date } of charges) {
    if (!isOfferedTo(type, person, date)) {
      const values = { ...named, name: person.name, date: { date } };
      throw new Refusal("not_eligible", "policy.errors.notOfferedTo", { values });
    }
    const months = policyOn(type, date).waitingMonths;
    const first = months > 0 && addMonths(person.startDate, months);
    if (first && date < first) {
      const values = { ...named, months, date: { date: first } };
      throw new Refusal("not_eligible", "policy.errors.waiting", { values });
    }
  }
}
