// Who reads, and what the company has set up and done beside filing applications.
import { DIRECTOR_ID, HR_IDS, leadOf } from "@/bench/history/organisation";
import { setAbsenceLimit } from "@/lib/absences/limits";
import { continueRecord } from "@/lib/bulk/record-progress";
import { startRecord } from "@/lib/bulk/records";
import { saveForm } from "@/lib/company-forms/publish";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import { weekdaysFrom } from "@/lib/demo/story";
import { FORM_TEMPLATES } from "@/lib/forms/company-forms/templates";
import { closeMonth } from "@/lib/payroll/close";
import { loadActor, loadPerson, type Person } from "@/lib/people/person";
import { addDays } from "@/lib/time/dates";
import { addMonths, monthOf } from "@/lib/time/months";
import { dateIn } from "@/lib/time/zones";

export type Reads = Record<string, () => Promise<unknown>>;

export interface Cast extends Record<"admin" | "hr" | "lead" | "employee", Actor> {
  /** The employee's own record. */
  applicant: Person;
}

export const today = dateIn("UTC", new Date());
export const longAgo = addDays(today, -700);
export const closedMonth = addMonths(monthOf(today), -2);
const freeDay = weekdaysFrom(today)(6);
export const dayOff = { leaveType: "unpaid", from: freeDay, to: freeDay };
/** The shutdown's, which is the company's first record. */
export const RECORD_ID = 1n;

/** A form with a unique answer, a limit on absence, a department's shutdown, and a closed month. */
export async function prepareCompany(): Promise<void> {
  const hr = (): Promise<Actor> => loadActor(HR_IDS[0]);
  await saveForm(await hr(), "expense", FORM_TEMPLATES.expense);
  await setAbsenceLimit(await hr(), { department: "Department 1", maxAway: 100 });
  const shutdown = { type: "leave", details: dayOff, comment: "A move", departmentIds: ["2"] };
  await continueRecord({ recordId: String(await startRecord(await hr(), "record", shutdown)) });
  await closeMonth(await hr(), { month: closedMonth });
}

export async function loadCast(): Promise<Cast> {
  return {
    admin: await loadActor(DIRECTOR_ID),
    hr: await loadActor(HR_IDS[0]),
    lead: await loadActor(leadOf(2)),
    employee: await loadActor(leadOf(2) + 1n),
    applicant: await loadPerson(db(), leadOf(2) + 1n),
  };
}
