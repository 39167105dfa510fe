// The one way in which HR's changes to people's schedules are written.
import { isDeepStrictEqual } from "node:util";
import type { ScheduleEdit } from "@/lib/calendar/edit-schedule";
import type { Company } from "@/lib/company/company";
import { requireHr, type Actor } from "@/lib/core/actor";
import { enqueueMany } from "@/lib/core/enqueue";
import { refuseSharedKey, type RequestStamp } from "@/lib/core/idempotency";
import type { Db, Prisma } from "@/lib/db/types";
import { keepUndatedTerms } from "@/lib/leave/terms";
import { todayFor, type Person } from "@/lib/people/person";
import { recordTermsEvents } from "@/lib/people/record-events";
import { mayChangeSchedule } from "@/lib/people/rights";
import { Refusal } from "@/lib/refusal";

export interface PlannedEdit {
  /** As read under their lock. */
  person: Person;
  edit: ScheduleEdit;
  /** What the audit log says of it. */
  data: object;
}

export function requireMayChangeSchedule(actor: Actor, personId: bigint): void {
  requireHr(actor);
  if (!mayChangeSchedule(actor, personId)) {
    throw new Refusal("forbidden", "people.refusals.notYourOwn");
  }
}

export function personAfter({ person, edit }: Omit<PlannedEdit, "data">): Person {
  return { ...person, ...edit } as Person;
}

function changesAnything({ person, edit }: PlannedEdit): boolean {
  const columns = Object.keys(edit) as (keyof ScheduleEdit)[];
  return columns.some((column) => !isDeepStrictEqual(edit[column] ?? [], person[column] ?? []));
}

/** Answers with those whose schedule changed. Their leave is recounted after the commit. */
export async function saveSchedules(
  tx: Db,
  actor: { id: bigint | null; company: Company },
  edits: PlannedEdit[],
  stamp?: RequestStamp,
): Promise<bigint[]> {
  const now = new Date();
  const changed = edits.filter(changesAnything);
  for (const { person, edit } of changed) {
    const kept = keepUndatedTerms(
      person,
      personAfter({ person, edit }),
      todayFor(person, actor.company, now),
    );
    const data = { ...edit, ...kept } as Prisma.EmployeeUpdateManyMutationInput;
    await tx.employee.updateMany({ where: { id: person.id }, data });
  }
  const ids = changed.map(({ person }) => person.id);
  const recounts = ids.map((id) => ({ personId: String(id) }));
  await enqueueMany(tx, "schedule.changed", recounts);

  // A key is kept even if its request changed nothing, or a late repeat could undo a newer change.
  const recorded = stamp && changed.length === 0 ? edits.slice(0, 1) : changed;
  const events = recorded.map(({ person, data }, index) => ({
    kind: "calendar.schedule_changed" as const,
    actorId: actor.id,
    subjectId: person.id,
    data,
    ...(index === 0 && stamp),
  }));
  await recordTermsEvents(tx, events).catch(refuseSharedKey);
  return ids;
}
