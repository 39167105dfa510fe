// A claim is a lease, not a lock: no transaction stays open while the work is done. If the worker
// dies, its lease runs out and the messages are due again.
import { randomUUID } from "node:crypto";
import { db } from "@/lib/db/client";
import { lockDueMessages, type Lane } from "@/lib/db/outbox";
import { transaction } from "@/lib/db/transaction";
import type { Db } from "@/lib/db/types";
import { groupBy } from "@/lib/group";
import { nextAttemptAt } from "./back-off";
import { toFailureColumns, type Failure } from "./failure";

export { findDueLanes, type Lane } from "@/lib/db/outbox";

export const LEASE_MS = 30_000;

export interface Claimed<Payload = unknown> {
  id: bigint;
  uid: string;
  payload: Payload;
  createdAt: Date;
  /** Including this one. */
  attempts: number;
}

export interface Claim<Payload = unknown> {
  lease: string;
  messages: Claimed<Payload>[];
}

/** By message id. A message that is not in it has succeeded. */
export type Failures = Map<bigint, Failure>;

function leaseEnd(now: Date): Date {
  return new Date(now.getTime() + LEASE_MS);
}

/** Matches only those of the messages that no other worker has taken over. */
function stillHeld({ lease, messages }: Claim): { id: { in: bigint[] }; lease: string } {
  return { id: { in: messages.map((message) => message.id) }, lease };
}

export function claimBatch(lane: Lane, limit: number, now: Date): Promise<Claim> {
  const lease = randomUUID();
  return transaction(async (tx) => {
    const ids = await lockDueMessages(tx, lane, now, limit);
    if (ids.length === 0) return { lease, messages: [] };
    const where = { id: { in: ids } };
    await tx.outboxMessage.updateMany({
      where,
      data: { lease, availableAt: leaseEnd(now), attempts: { increment: 1 } },
    });
    const messages = await tx.outboxMessage.findMany({
      where,
      select: { id: true, uid: true, payload: true, createdAt: true, attempts: true },
      orderBy: { id: "asc" },
    });
    return { lease, messages };
  });
}

export async function renewLease(claim: Claim, now: Date): Promise<void> {
  await db().outboxMessage.updateMany({
    where: stillHeld(claim),
    data: { availableAt: leaseEnd(now) },
  });
}

/** Deletes finished messages, and tells whether all of them were still this worker's. */
export async function removeClaimed(from: Db, claim: Claim): Promise<boolean> {
  const { count } = await from.outboxMessage.deleteMany({ where: stillHeld(claim) });
  return count === claim.messages.length;
}

/** Removes what succeeded and puts off the rest, with one statement for each distinct outcome. */
export async function settle(claim: Claim, failures: Failures, now: Date): Promise<void> {
  const outcomes = groupBy(claim.messages, ({ id, attempts }) =>
    failures.has(id) ? JSON.stringify([failures.get(id), attempts]) : "done",
  );
  for (const messages of outcomes.values()) {
    const [first] = messages;
    const failure = failures.get(first.id);
    if (!failure) {
      await removeClaimed(db(), { ...claim, messages });
      continue;
    }
    const availableAt = failure.isPermanent ? null : nextAttemptAt(first.attempts, now);
    await db().outboxMessage.updateMany({
      where: stillHeld({ ...claim, messages }),
      data: { ...toFailureColumns(failure), lease: null, availableAt },
    });
  }
}
