// Plays three years of one team through the portal's own functions, with the clock set back.
import { mock } from "node:test";
import { actOnApplication, submitApplication } from "@/lib/applications";
import { latestRound, loadApplication } from "@/lib/approvals/application";
import { awaitedIn } from "@/lib/approvals/round";
import { changeTypeSettings } from "@/lib/approvals/type-settings";
import { importPunches } from "@/lib/attendance/import-punches";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import { weekdaysFrom } from "@/lib/demo/story";
import type { Verb } from "@/lib/forms/application";
import { deleteExpiredRows } from "@/lib/jobs/housekeeping";
import { loadActor } from "@/lib/people/person";
import { addDays, toDbDate, type IsoDate } from "@/lib/time/dates";
import { wallMinute } from "@/lib/time/spans";
import { drainOutbox } from "@/lib/worker/work";
import { addCompany, DIRECTOR_ID, HR_IDS, idsOf, MODEL_TEAM } from "./organisation";
import { APPLICATIONS_PER_PERSON, scenarioFor } from "./scenarios";

const DAYS_BETWEEN_ROUNDS = 21;
const DAYS_OF_PROBATION = 90;
const WEEKS_OF_PUNCHES = 4;
/** Whole minutes, so that each copy can have its own milliseconds. */
const PAUSE_MS = 10 * 60_000;
const DECISIONS: Verb[] = ["approve", "reject", "return"];

function dateOfRound(round: number, today: IsoDate): IsoDate {
  return addDays(today, -1 - DAYS_BETWEEN_ROUNDS * (APPLICATIONS_PER_PERSON - 1 - round));
}

export function startDateBefore(today: IsoDate): IsoDate {
  return addDays(dateOfRound(0, today), -DAYS_OF_PROBATION);
}

async function act(applicant: Actor, id: bigint, verb: Verb): Promise<void> {
  const application = await loadApplication(db(), id);
  const { version, details } = application;
  const [approverId] = DECISIONS.includes(verb) ? awaitedIn(latestRound(application)) : [];
  const actor = approverId ? await loadActor(BigInt(approverId)) : applicant;
  const extras: Partial<Record<Verb, object>> = {
    reject: { comment: "Not that week, please." },
    return: { comment: "Is your work covered?" },
    resubmit: { details },
  };
  mock.timers.tick(PAUSE_MS);
  await actOnApplication(actor, id, verb, { version, ...extras[verb] }, `${id}-${version}`);
}

async function playRound(round: number, date: IsoDate, team: Actor[]): Promise<void> {
  mock.timers.setTime(toDbDate(date).setUTCHours(9));
  for (const [memberIndex, applicant] of team.entries()) {
    const { type, details, verbs } = scenarioFor(round, memberIndex);
    mock.timers.tick(PAUSE_MS);
    const submission = { type, details: details(weekdaysFrom(date)) };
    const id = await submitApplication(applicant, submission, `round-${round}`);
    for (const verb of verbs) await act(applicant, id, verb);
  }
  await drainOutbox();
}

async function clockInAndOut(today: IsoDate): Promise<void> {
  const weekday = weekdaysFrom(today);
  for (let day = 0; day < WEEKS_OF_PUNCHES * 5; day++) {
    const date = weekday(Math.floor(day / 5) - WEEKS_OF_PUNCHES, day % 5);
    const punches = idsOf(MODEL_TEAM).flatMap((personId) => [
      { personId, date, direction: "in" as const, minute: wallMinute(date, "08:55") },
      { personId, date, direction: "out" as const, minute: wallMinute(date, "17:05") },
    ]);
    await importPunches(db(), punches);
  }
}

export async function playModelTeam(today: IsoDate): Promise<void> {
  const startDate = startDateBefore(today);
  mock.timers.enable({ apis: ["Date"], now: toDbDate(startDate) });
  try {
    await addCompany(startDate);
    const route = [{ approver: "manager" }, { approver: "hr" }];
    await changeTypeSettings(await loadActor(DIRECTOR_ID), "business_trip", { route });
    const cc = [String(HR_IDS[0])];
    await changeTypeSettings(await loadActor(DIRECTOR_ID), "attendance_correction", { cc });
    const team = await Promise.all(idsOf(MODEL_TEAM).map(loadActor));
    for (let round = 0; round < APPLICATIONS_PER_PERSON; round++) {
      await playRound(round, dateOfRound(round, today), team);
    }
  } finally {
    mock.timers.reset();
  }
  await clockInAndOut(today);
  await deleteExpiredRows(new Date());
}
