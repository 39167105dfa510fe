// The inbox table is an index over the rounds, so that To do and Done are plain lookups.
import { upsertInbox } from "@/lib/db/inbox";
import type { Db, Row } from "@/lib/db/types";
import type { Application } from "./application";
import { approversOf } from "./round";
import { awaitedIds } from "./step";

type Listed = Pick<Application, "id" | "type" | "status" | "rounds">;

/** Once copied in, a person stays so through every later round. */
export function copiedIds({ rounds }: Pick<Application, "rounds">): string[] {
  return rounds.flatMap((round) => round.copiedIds ?? []);
}

/** One entry for everyone who is or was on the route, and for everyone who is copied in. */
export function inboxEntries({ id, type, status, rounds }: Listed): Row.InboxEntry[] {
  const entries = new Map<string, Row.InboxEntry>();
  const blank = { applicationId: id, type, status, waitingSince: null, answeredAt: null };
  const entryOf = (approverId: string): Row.InboxEntry => {
    const entry = entries.get(approverId) ?? {
      approverId: BigInt(approverId),
      isCopy: false,
      ...blank,
    };
    entries.set(approverId, entry);
    return entry;
  };

  rounds.flatMap(approversOf).flat().forEach(entryOf);
  rounds.flatMap((round) => round.informedIds ?? []).forEach(entryOf);
  for (const step of rounds.flatMap((round) => round.steps)) {
    for (const { approverId, byId, at } of [...(step.transfers ?? []), ...step.answers]) {
      entryOf(approverId).answeredAt = entryOf(byId).answeredAt = new Date(at);
    }
    if (step.status === "waiting" && step.since) {
      for (const awaitedId of awaitedIds(step)) {
        entryOf(awaitedId).waitingSince = new Date(step.since);
      }
    }
  }
  for (const copiedId of copiedIds({ rounds })) {
    if (!entries.has(copiedId)) entryOf(copiedId).isCopy = true;
  }
  return [...entries.values()];
}

/** Everyone who has answered an application, is being waited for, or was told of it instead. */
export function approversSoFar(application: Listed): string[] {
  const asked = inboxEntries(application)
    .filter(({ waitingSince, answeredAt }) => waitingSince ?? answeredAt)
    .map(({ approverId }) => String(approverId));
  const told = application.rounds.flatMap((round) => round.informedIds ?? []);
  return [...new Set([...asked, ...told])];
}

/** Brings the inbox from one state of an application to the next. A new one has no `before`. */
export async function updateInbox(
  tx: Db,
  before: Application | undefined,
  after: Application,
): Promise<void> {
  const entries = inboxEntries(after);
  await upsertInbox(tx, entries);
  if (!before) return;

  const goneIds = inboxEntries(before)
    .map((entry) => entry.approverId)
    .filter((id) => !entries.some((entry) => entry.approverId === id));
  if (goneIds.length === 0) return;
  await tx.inboxEntry.deleteMany({
    where: { applicationId: after.id, approverId: { in: goneIds } },
  });
}
