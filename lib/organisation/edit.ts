import { isDeepStrictEqual } from "node:util";
import { workWeekOn } from "@/lib/calendar/work-weeks";
import type { EmployeeChanges } from "@/lib/forms/employee";
import { departmentKey } from "@/lib/people/departments";
import { loadPerson, todayFor, type Person } from "@/lib/people/person";
import type { IsoDate } from "@/lib/time/dates";
import type { OrganisationChange } from "./change-organisation";

/** What a request would really change: a form sends every field, edited or not. */
export interface Edit {
  person: Person;
  /** The person's address before the edit. */
  email: string | null;
  today: IsoDate;
  workWeekFrom: IsoDate;
  changes: EmployeeChanges;
  /** The old value of each field in `changes`. */
  before: object;
  /** Whether someone without a password is invited at their new address. True unless given. */
  invites?: boolean;
}

export async function loadEdit(
  { tx, company, now }: OrganisationChange,
  id: bigint,
  asked: EmployeeChanges,
): Promise<Edit> {
  const person = await loadPerson(tx, id);
  const { user, department } = await tx.employee.findUniqueOrThrow({
    where: { id },
    select: { user: { select: { email: true } }, department: true },
  });
  const today = todayFor(person, company, now);
  const { workWeekFrom = today, ...fields } = asked;
  if (fields.department && departmentKey(fields.department) === department?.nameKey) {
    fields.department = department.name;
  }

  const current: Record<string, unknown> = {
    ...person,
    email: user.email,
    department: department?.name ?? null,
    workWeek: workWeekOn(person.workWeeks, workWeekFrom),
  };
  const changed = Object.entries(fields).filter(
    ([field, value]) => value !== undefined && !isDeepStrictEqual(value, current[field]),
  );
  return {
    person,
    email: user.email,
    today,
    workWeekFrom,
    changes: Object.fromEntries(changed),
    before: Object.fromEntries(changed.map(([field]) => [field, current[field]])),
  };
}
