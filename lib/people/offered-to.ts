// Whom a leave type or a company's form is for: named people, departments and calendars.
import { readCalendars } from "@/lib/calendar/calendars";
import { calendarCodeOn } from "@/lib/calendar/schedule";
import type { Company } from "@/lib/company/company";
import type { Db } from "@/lib/db/types";
import type { OfferedTo } from "@/lib/forms/offered-to";
import { invalidField } from "@/lib/refusal";
import type { IsoDate } from "@/lib/time/dates";
import { readDepartments } from "./departments";
import type { Person } from "./person";

export function isAmong(offeredTo: OfferedTo, person: Person, date: IsoDate): boolean {
  const { people = [], departmentIds = [], calendars = [] } = offeredTo;
  return (
    people.includes(String(person.id)) ||
    departmentIds.includes(String(person.departmentId)) ||
    calendars.includes(calendarCodeOn(person, date))
  );
}

/** Refuses an offer that names what does not exist: it would silently reach nobody. */
export async function checkOfferedTo(
  from: Db,
  company: Company,
  { offeredTo }: { offeredTo: OfferedTo | null },
): Promise<void> {
  if (!offeredTo) return;
  const { people = [], departmentIds = [], calendars = [] } = offeredTo;
  const found = await from.employee.count({ where: { id: { in: people.map(BigInt) } } });
  if (found < new Set(people).size) {
    throw invalidField("offeredTo.people", "policy.errors.unknownPerson");
  }
  const departments = await readDepartments(from, company);
  if (departmentIds.some((id) => !departments.some((known) => String(known.id) === id))) {
    throw invalidField("offeredTo.departmentIds", "routes.errors.unknownDepartment");
  }
  const known = await readCalendars(from, company);
  const code = calendars.find((calendar) => !known.has(calendar));
  if (code) throw invalidField("offeredTo.calendars", "policy.errors.unknownCalendar", { code });
}
