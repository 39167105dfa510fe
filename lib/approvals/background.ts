// What someone needs to know, beside an application, to decide it.
import { whoIsAway, type AwayColleague } from "@/lib/absences/team";
import { readAttendance } from "@/lib/attendance/days";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import type { ApplicationSummary } from "@/lib/forms/application-view";
import type { OvertimeMonth } from "@/lib/forms/overtime";
import type { ApplicationType } from "@/lib/forms/types";
import { previewFiledLeave, type LeavePreview } from "@/lib/leave/preview";
import { sumOvertimeMonth } from "@/lib/overtime/month";
import { loadPerson, type Person } from "@/lib/people/person";
import { isOpen } from "./application";

export interface Background {
  leave?: LeavePreview;
  away?: AwayColleague[];
  overtime?: OvertimeMonth;
  employment?: Partial<Pick<Person, "startDate" | "probationEnd">>;
  /** The times at which the applicant clocked on the day that they want corrected. */
  punches?: string[];
}

type Reader = (actor: Actor, application: ApplicationSummary) => Promise<Background>;

const readAway: Reader = async (actor, { applicantId, details }) => ({
  away: await whoIsAway(actor, BigInt(applicantId), String(details.from), String(details.to)),
});

const readOvertime: Reader = async (actor, { applicantId, details }) => ({
  overtime: await sumOvertimeMonth(actor, BigInt(applicantId), String(details.date)),
});

const readEmployment: Reader = async (_actor, { applicantId }) => {
  const { startDate, probationEnd, status } = await loadPerson(db(), BigInt(applicantId));
  return { employment: status === "probation" ? { startDate, probationEnd } : { startDate } };
};

const readPunches: Reader = async ({ company }, { applicantId, details }) => {
  const person = await loadPerson(db(), BigInt(applicantId));
  const dates = { from: String(details.date), to: String(details.date) };
  const days = await readAttendance(db(), company, [person], dates, new Date());
  return { punches: days.get(person.id)?.[0]?.punches.map(({ time }) => time) ?? [] };
};

const READERS: Partial<Record<ApplicationType, Reader>> = {
  leave: async (actor, application) => ({
    leave: await previewFiledLeave(actor, application),
    ...(await readAway(actor, application)),
  }),
  overtime: readOvertime,
  business_trip: readAway,
  attendance_correction: readPunches,
  regularization: readEmployment,
  resignation: readEmployment,
};

/**
 * Pass an application as it was read for this actor. Nothing is told once it is settled, nor to
 * someone who only reads it.
 */
export async function readBackground(
  actor: Actor,
  application: ApplicationSummary,
): Promise<Background | undefined> {
  const { type, amendment, waitingSince, takesPart } = application;
  if (!takesPart || (!isOpen(application) && !waitingSince)) return undefined;
  // It is the amendment that is being decided, so the facts are those of its dates.
  return READERS[type as ApplicationType]?.(actor, { ...application, ...amendment });
}
