// After a change of holidays, work week or last day: bring leave already filed into line with it.
import { recountLeaveOf } from "@/lib/applications";
import { liveLeaveUnder } from "@/lib/approvals/changes/recount";
import { describeError, log } from "@/lib/base/log";
import type { ScheduleChange } from "@/lib/core/topics";
import { walkById } from "@/lib/db/batches";
import { db } from "@/lib/db/client";

const PEOPLE_PER_TRANSACTION = 100;
const PEOPLE_RECOUNTED_AT_ONCE = 1_000;

/**
 * Recounts the leave that a change affects, and is safe to repeat. It takes everyone's lock in
 * turn, also of people with no leave: a request that was counted by the old schedule may be about
 * to commit, and is then waited for.
 */
export async function recountLeave(change: ScheduleChange): Promise<void> {
  if (change.personId) return recountLeaveOf([BigInt(change.personId)], change);

  const batches = walkById((after) =>
    db().employee.findMany({
      where: { id: { gt: after } },
      select: { id: true },
      orderBy: { id: "asc" },
      take: PEOPLE_PER_TRANSACTION,
    }),
  );
  for await (const people of batches) {
    const ids = people.map(({ id }) => id);
    await recountLeaveOf(ids, change);
  }
}

/**
 * Who has affected leave, among the first people by id only: a large company must not slow the
 * caller.
 */
async function firstOnLeave(change: ScheduleChange): Promise<bigint[]> {
  const people = await db().employee.findMany({
    select: { id: true },
    orderBy: { id: "asc" },
    take: PEOPLE_RECOUNTED_AT_ONCE,
  });
  const personIds = people.map(({ id }) => id);
  const leave = await db().application.findMany({
    where: liveLeaveUnder(personIds, change),
    select: { applicantId: true },
    take: PEOPLE_PER_TRANSACTION,
  });
  return leave.map(({ applicantId }) => applicantId);
}

function leaveToOutbox(error: unknown): void {
  log.warn({ error: describeError(error) }, "recounting is left to the outbox");
}

/**
 * Call it after the commit, so that whoever made the change sees the new counts at once. The outbox
 * recounts whatever this leaves, in a large company or after a failure.
 */
export async function recountNow(change: ScheduleChange): Promise<void> {
  try {
    const personIds = change.personId ? [BigInt(change.personId)] : await firstOnLeave(change);
    if (personIds.length > 0) await recountLeaveOf(personIds, change);
  } catch (error) {
    leaveToOutbox(error);
  }
}

/** The same after a change to several people, of whom only the first are waited for. */
export async function recountPeopleNow(personIds: bigint[]): Promise<void> {
  if (personIds.length === 0) return;
  await recountLeaveOf(personIds.slice(0, PEOPLE_PER_TRANSACTION), {}).catch(leaveToOutbox);
}
