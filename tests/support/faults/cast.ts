import { saveForm } from "@/lib/company-forms/publish";
import { db } from "@/lib/db/client";
import { saveLeaveType } from "@/lib/leave/save-type";
import { SICK } from "@/lib/leave/sickness";
import { addDepartment } from "@/lib/organisation/manage-departments";
import { saveCalendar } from "@/lib/schedules/edit-calendar";
import { savePattern } from "@/lib/schedules/edit-named-hours";
import { configure } from "../applications";
import { createCompany, createPerson, refreshed, type TestPerson } from "../factories";
import { setAnnualLeave } from "../leave";

/** So few that requests for the last of them compete. */
const ANNUAL_DAYS = 5;
const MANAGERS = 4;

/** The code of the company's own form. */
export const CLAIM = "claim";
export const CLAIM_FORM = {
  name: "Claim",
  fields: [
    { id: "invoice", type: "text", label: "Invoice", required: true },
    { id: "amount", type: "money", label: "Amount", required: true },
    { id: "reason", type: "text", label: "Reason" },
  ],
  duplicates: { uniqueBy: ["invoice"] },
};

/** The leave type whose policy changes during a run. */
export const STUDY = "study";
export const STUDY_POLICY = { name: "Study leave", daysPerYear: 3 };

// The shift workers' department, and the calendar and hours that they may be given.
export const DEPARTMENT = "Shifts";
export const REGION = "north";
export const PATTERN = "Four on";
export const SHIFT = { start: "07:00", end: "15:00" };

export interface Cast {
  hr: TestPerson[];
  managers: TestPerson[];
  staff: TestPerson[];
  /** The third of the staff whose terms change, which may rightly leave them overdrawn. */
  shiftWorkers: TestPerson[];
  /** Those who get mail. Sending it to everyone would measure little but the mail server. */
  readers: TestPerson[];
  person(id: string): TestPerson;
}

/** A new company with that many people on probation, their managers, HR and an admin. */
export async function createCast(staffCount: number): Promise<Cast> {
  await createCompany();
  const admin = await createPerson({ role: "admin" });
  const hr = [await createPerson({ role: "hr" }), await createPerson({ role: "hr" })];
  const managers: TestPerson[] = [];
  while (managers.length < MANAGERS) managers.push(await createPerson({ manager: admin }));
  const department = await addDepartment(admin, { name: DEPARTMENT });
  const staff: TestPerson[] = [];
  while (staff.length < staffCount) {
    const manager = managers[staff.length % MANAGERS];
    const departmentId = staff.length % 3 === 0 ? BigInt(department.id) : null;
    staff.push(await createPerson({ status: "probation", manager, departmentId }));
  }
  const shiftWorkers = staff.filter((_, index) => index % 3 === 0);
  await saveCalendar(admin, REGION, { name: "North" });
  await savePattern(admin, PATTERN, { cycle: [SHIFT, SHIFT, SHIFT, SHIFT, null, null] });
  await saveLeaveType(admin, STUDY, STUDY_POLICY);
  await setAnnualLeave(admin, { daysPerYear: ANNUAL_DAYS });
  const sickness = { name: "Sick leave", daysPerYear: null, approval: "none", replacesLeave: true };
  await saveLeaveType(await refreshed(admin), SICK, sickness);
  await configure(admin, "leave", { parallel: true });
  await saveForm(admin, CLAIM, CLAIM_FORM);
  const large = { approver: "hr", when: { field: { id: "amount", over: 500 } } };
  await configure(admin, CLAIM, { route: [{ approver: "manager" }, large] });

  const everyone = [admin, ...hr, ...managers, ...staff];
  const readers = staff.filter((_, index) => index % 10 === 0);
  const noMail = { approvals: false, outcomes: false, comments: false, reminders: false };
  await db().mailPreference.createMany({
    data: everyone
      .filter((person) => !readers.includes(person))
      .map(({ id }) => ({ employeeId: id, ...noMail, updates: false })),
  });

  const byId = new Map(everyone.map((person) => [String(person.id), person]));
  return { hr, managers, staff, shiftWorkers, readers, person: (id) => byId.get(id) ?? admin };
}
