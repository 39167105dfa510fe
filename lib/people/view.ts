import { workWeekOn } from "@/lib/calendar/work-weeks";
import { hasHrRights, type Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import type { Row } from "@/lib/db/types";
import type { EmployeeView } from "@/lib/forms/employee";
import { Refusal } from "@/lib/refusal";
import { readDepartmentNames } from "./departments";
import { showIdNumber } from "./id-numbers";
import { isEmployed, todayFor, toPerson, type Person } from "./person";
import { maySeeRecordsOf } from "./rights";
import { loadSignInStates } from "./sign-in-state";

/** What a query must include for `presentEmployees`. */
export const WITH_EMAIL_AND_MANAGER = {
  user: { select: { email: true } },
  manager: { select: { name: true } },
} as const;

export type ListedRow = Row.Employee & {
  user: { email: string | null };
  manager: { name: string } | null;
};

function employmentOf(actor: Actor, person: Person): Partial<EmployeeView> {
  const today = todayFor(person, actor.company, new Date());
  return {
    role: person.role,
    status: person.status,
    employment: person.employment,
    startDate: person.startDate,
    probationEnd: person.probationEnd,
    lastDay: person.lastDay,
    serviceStart: person.serviceStart,
    locale: person.locale,
    workWeek: workWeekOn(person.workWeeks, today < person.startDate ? person.startDate : today),
    anonymised: person.anonymisedAt !== null,
  };
}

function present(actor: Actor, row: ListedRow, department: string | null): EmployeeView {
  return {
    id: String(row.id),
    name: row.name,
    email: row.user.email ?? "",
    employeeNumber: row.employeeNumber,
    jobTitle: row.jobTitle,
    department,
    managerId: row.managerId?.toString() ?? null,
    managerName: row.manager?.name ?? null,
    timeZone: row.timeZone,
    ...(maySeeRecordsOf(actor, row) && employmentOf(actor, toPerson(row))),
  };
}

export async function presentEmployees(actor: Actor, rows: ListedRow[]): Promise<EmployeeView[]> {
  const departmentName = await readDepartmentNames(db(), actor.company);
  const signInOf = hasHrRights(actor) ? await loadSignInStates(rows.map(({ id }) => id)) : null;
  return rows.map((row) => ({
    ...present(actor, row, departmentName(row.departmentId)),
    ...signInOf?.(row.id),
  }));
}

/** One person, as far as the caller may see them. Only HR sees leavers. */
export async function getEmployee(actor: Actor, id: bigint): Promise<EmployeeView> {
  const row = await db().employee.findUnique({
    where: { id },
    include: { ...WITH_EMAIL_AND_MANAGER, department: { select: { name: true } } },
  });
  if (!row || !(hasHrRights(actor) || isEmployed(toPerson(row), actor.company, new Date()))) {
    throw new Refusal("not_found");
  }
  const view = present(actor, row, row.department?.name ?? null);
  if (!maySeeRecordsOf(actor, row)) return view;
  const idNumber = row.idSealed && showIdNumber(row.idSealed, actor);
  const signInOf = hasHrRights(actor) ? await loadSignInStates([id]) : null;
  return { ...view, idType: row.idType, idNumber, ...signInOf?.(id) };
}
