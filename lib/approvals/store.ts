// Writes an application together with its inbox entries, its audit event and its outbox row.
import { recordEventWith } from "@/lib/audit/record";
import { breaksUniqueKey } from "@/lib/db/errors";
import { insertsOf, type Write } from "@/lib/db/insert-many";
import { insertOne } from "@/lib/db/insert-one";
import { asJson } from "@/lib/db/types";
import type { Situation } from "@/lib/kinds/kind";
import { outboxWrites } from "@/lib/outbox/enqueue";
import type { ApplicationChanged } from "@/lib/outbox/topics";
import { Refusal } from "@/lib/refusal";
import { latestRound, type Application } from "./application";
import type { ApplicationEvent, Case, Change, TimelineEvent } from "./change";
import type { RequestStamp } from "./idempotency";
import { inboxWrites } from "./inbox";
import { awaitedIn, waitingStep } from "./round";

/** These alter nothing that an approver has read, so they make nobody's open page stale. */
export const KEEPS_VERSION: ApplicationEvent[] = [
  "application.commented",
  "application.rerouted",
  "application.escalated",
];

function waitingSinceOf(application: Pick<Application, "rounds">): Date | null {
  const since = waitingStep(latestRound(application))?.since;
  return since ? new Date(since) : null;
}

/** The lock cannot line up two different applicants; there, the unique keys decide. */
function refuseLostRace(error: unknown): never {
  if (breaksUniqueKey(error, "slot_key")) {
    throw new Refusal("duplicate", "applications.refusals.justFiled");
  }
  throw breaksUniqueKey(error, "request_key") ? new Refusal("idempotency_mismatch") : error;
}

/** With an id that was drawn in advance, the insert is handed back, to be sent with the rest. */
export async function insertApplication(
  { tx }: Situation,
  fields: Omit<Application, "id" | "waitingSince">,
  drawnId?: bigint,
): Promise<{ application: Application; unsent: Write[] }> {
  const waitingSince = waitingSinceOf(fields);
  const json = { details: asJson(fields.details), rounds: asJson(fields.rounds) };
  const row = { waitingSince, ...fields, ...json };
  const id = drawnId ?? (await insertOne(tx, "applications", row).catch(refuseLostRace));
  const unsent = drawnId ? insertsOf("applications", [{ id, ...row }]) : [];
  return { application: { id, ...fields, waitingSince }, unsent };
}

function newsOf(
  { actorId }: Situation,
  before: Application | undefined,
  { next, event, data }: Change,
): ApplicationChanged {
  const wereAwaited = before ? awaitedIn(latestRound(before)) : [];
  const awaited = awaitedIn(latestRound(next));
  const isNewStep = before?.waitingSince?.getTime() !== next.waitingSince?.getTime();
  const acted = [actorId?.toString(), data?.onBehalfOfId];
  return {
    event,
    applicationId: String(next.id),
    type: next.type,
    status: next.status,
    version: next.version,
    applicantId: String(next.applicantId),
    filedById: String(next.filedById),
    actorId: actorId?.toString() ?? null,
    asked: awaited.filter((id) => isNewStep || !wereAwaited.includes(id)),
    released: wereAwaited.filter((id) => !awaited.includes(id) && !acted.includes(id)),
  };
}

/** Everything that accompanies a written application. `before` is absent for a new one. */
export async function announce(
  situation: Situation,
  before: Application | undefined,
  change: Change,
  stamp?: RequestStamp,
): Promise<TimelineEvent> {
  const { next, data = {}, writes = [] } = change;
  const event = { kind: change.event, at: situation.now, actorId: situation.actorId, data };
  const entry = { subjectId: next.applicantId, applicationId: next.id, ...event, ...stamp };
  const id = await recordEventWith(situation.tx, entry, [
    ...writes,
    ...inboxWrites(before, next),
    ...outboxWrites("application.changed", newsOf(situation, before, change)),
  ]).catch(refuseLostRace);
  return { id, ...event };
}

export async function saveChange(
  { situation, application: before }: Case,
  change: Change,
  stamp?: RequestStamp,
): Promise<void> {
  const version = before.version + (KEEPS_VERSION.includes(change.event) ? 0 : 1);
  const next = { ...change.next, version, waitingSince: waitingSinceOf(change.next) };
  const { status, slotKey, spanStart, spanEnd, minutes, category } = next;
  const { waitingSince, decidedAt, closedAt } = next;
  await situation.tx.application
    .updateMany({
      where: { id: before.id },
      data: {
        ...{ version, status, slotKey, spanStart, spanEnd, minutes, category },
        ...{ waitingSince, decidedAt, closedAt },
        details: asJson(next.details),
        rounds: asJson(next.rounds),
      },
    })
    .catch(refuseLostRace);
  await announce(situation, before, { ...change, next }, stamp);
}
