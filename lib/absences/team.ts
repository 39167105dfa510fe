// Who is away. Everything here is open to every colleague, so it never says why.
import * as z from "zod";
import { groupBy } from "@/lib/base/group";
import { loadSchedule } from "@/lib/calendar/schedule";
import { hasHrRights, type Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/types";
import { LIVE_STATUSES } from "@/lib/forms/application";
import { teamCalendarQuery, type TeamMember } from "@/lib/forms/calendars";
import { id } from "@/lib/forms/fields";
import { readCursor, toPage, type Page } from "@/lib/forms/paging";
import { parseInput } from "@/lib/forms/parse";
import type { Period } from "@/lib/leave/periods";
import { readDepartments, type Department } from "@/lib/people/departments";
import { loadPerson, toPerson, type Person } from "@/lib/people/person";
import type { IsoDate } from "@/lib/time/dates";
import { datesOfMonth, monthOf } from "@/lib/time/months";
import { datesOfSpan } from "@/lib/time/spans";
import { dateIn } from "@/lib/time/zones";
import { awayPeriods, daysAway, loadAbsences, type AwayPeriod } from "./absences";

/** Beyond this, a feed and an approver's view leave people out. The month view has pages. */
const MAX_TEAM_SIZE = 200;

export interface AwayColleague {
  personId: string;
  name: string;
  from: IsoDate;
  to: IsoDate;
  /** Only the colleague's manager and HR are told of what is not approved yet. */
  isPending: boolean;
}

/** A person, their manager, their manager's other reports, and the person's own reports. */
function teamOf({ id, managerId }: Person): Prisma.EmployeeWhereInput {
  const managerIds = managerId ? [id, managerId] : [id];
  return { OR: [{ id: { in: managerIds } }, { managerId: { in: managerIds } }] };
}

async function loadMembers(
  conditions: Prisma.EmployeeWhereInput[],
  take: number,
): Promise<Person[]> {
  const rows = await db().employee.findMany({
    where: { status: { not: "left" }, AND: conditions },
    orderBy: [{ searchKey: "asc" }, { id: "asc" }],
    take,
  });
  return rows.map(toPerson);
}

export function loadTeam(person: Person): Promise<Person[]> {
  return loadMembers([teamOf(person)], MAX_TEAM_SIZE);
}

export interface ColleagueAway extends AwayPeriod {
  personId: string;
  name: string;
}

/** As on the team calendar: only what is approved, and never why. */
export async function listColleaguesAway(
  actor: Actor,
  person: Person,
  dates: Period,
): Promise<ColleagueAway[]> {
  const others = (await loadTeam(person)).filter((member) => member.id !== person.id);
  const otherIds = others.map((other) => other.id);
  const absencesOf = groupBy(await loadAbsences(db(), otherIds, dates), (each) => each.personId);

  const away: ColleagueAway[] = [];
  for (const other of others) {
    const absences = absencesOf.get(other.id);
    if (!absences) continue;
    const schedule = await loadSchedule(db(), actor.company, other);
    for (const period of awayPeriods(daysAway(schedule, absences, dates))) {
      away.push({ personId: String(other.id), name: other.name, ...period });
    }
  }
  return away.sort((a, b) => a.from.localeCompare(b.from));
}

/** The departments that the month view can be limited to. */
export function listDepartmentFilters(actor: Actor): Promise<Department[]> {
  return readDepartments(db(), actor.company);
}

async function scopeOf(actor: Actor, scope: string): Promise<Prisma.EmployeeWhereInput> {
  if (scope === "team") return teamOf(await loadPerson(db(), actor.id));
  return scope === "everyone" ? {} : { departmentId: BigInt(scope) };
}

/** The cursor is only an id, since the sort key holds an email address. */
async function afterCursor(cursor: string | undefined): Promise<Prisma.EmployeeWhereInput> {
  const lastId = readCursor(z.tuple([id]), cursor)?.[0];
  if (!lastId) return {};
  const { searchKey } = await loadPerson(db(), lastId);
  return { searchKey: { gte: searchKey }, NOT: { searchKey, id: { lte: lastId } } };
}

export async function getTeamCalendar(
  actor: Actor,
  query: unknown,
): Promise<Page<TeamMember> & { month: string }> {
  const { scope, limit, cursor, ...form } = parseInput(teamCalendarQuery, query);
  const month = form.month ?? monthOf(dateIn(actor.timeZone, new Date()));
  const dates = datesOfMonth(month);

  const members = await loadMembers(
    [await scopeOf(actor, scope), await afterCursor(cursor)],
    limit + 1,
  );
  const { items: people, nextCursor } = toPage(members, limit, (person) => [String(person.id)]);
  const absences = await loadAbsences(
    db(),
    people.map((person) => person.id),
    dates,
  );
  const absencesOf = groupBy(absences, ({ personId }) => personId);

  const items: TeamMember[] = [];
  for (const person of people) {
    const schedule = await loadSchedule(db(), actor.company, person);
    const days = daysAway(schedule, absencesOf.get(person.id) ?? [], dates);
    items.push({ id: String(person.id), name: person.name, days });
  }
  return { month, items, nextCursor };
}

/** For an approver: the others in this person's team who are away on any of these dates. */
export async function whoIsAway(
  actor: Actor,
  personId: bigint,
  from: IsoDate,
  to: IsoDate,
): Promise<AwayColleague[]> {
  const team = await loadTeam(await loadPerson(db(), personId));
  const others = new Map(team.filter(({ id }) => id !== personId).map((each) => [each.id, each]));
  const absences = await loadAbsences(db(), [...others.keys()], { from, to }, LIVE_STATUSES);

  return absences.flatMap((absence) => {
    const person = others.get(absence.personId);
    const isPending = absence.status !== "approved";
    const mayKnow = !isPending || hasHrRights(actor) || person?.managerId === actor.id;
    if (!person || !mayKnow) return [];
    return {
      personId: String(person.id),
      name: person.name,
      ...datesOfSpan(absence.span),
      isPending,
    };
  });
}
