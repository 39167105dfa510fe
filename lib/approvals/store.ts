// Writes an application together with its inbox entries, its audit event and its outbox row.
import { recordEvent } from "@/lib/core/audit";
import { enqueue } from "@/lib/core/enqueue";
import { refuseSharedKey, type RequestStamp } from "@/lib/core/idempotency";
import type { ApplicationChanged } from "@/lib/core/topics";
import { breaksUniqueKey } from "@/lib/db/errors";
import { insertApplication } from "@/lib/db/submission";
import { asJson, type Db } from "@/lib/db/types";
import type { Context } from "@/lib/kinds/kind";
import { Refusal } from "@/lib/refusal";
import { latestRound, waitingAmendment, type Application } from "./application";
import type { ApplicationEvent, Change, LockedApplication } from "./change";
import { holdsSlot } from "./conflicts";
import { copiedIds, updateInbox } from "./inbox";
import { awaitedIn, waitingStep } from "./round";

/** These alter nothing that an approver has read, so they make nobody's open page stale. */
export const KEEPS_VERSION: ApplicationEvent[] = [
  "application.commented",
  "application.copied",
  "application.reminded",
  "application.rerouted",
  "application.escalated",
];

type DerivedColumns = Pick<Application, "waitingSince" | "amendmentStart" | "amendmentEnd">;

/** What queries need to know of the latest round. */
function derivedColumns(application: Pick<Application, "rounds">): DerivedColumns {
  const since = waitingStep(latestRound(application))?.since;
  const amendment = waitingAmendment(application);
  return {
    waitingSince: since ? new Date(since) : null,
    amendmentStart: amendment?.spanStart ?? null,
    amendmentEnd: amendment?.spanEnd ?? null,
  };
}

/** Two different applicants hold different locks, so between them the unique keys decide. */
function refuseLostRace(error: unknown): never {
  if (breaksUniqueKey(error, "slot_key")) {
    throw new Refusal("duplicate", "applications.refusals.justFiled");
  }
  return refuseSharedKey(error);
}

export async function createApplication(
  { tx }: Context,
  fields: Omit<Application, "id" | keyof DerivedColumns>,
): Promise<Application> {
  const row = { ...derivedColumns(fields), ...fields };
  return { id: await insertApplication(tx, row).catch(refuseLostRace), ...row };
}

function outboxMessageOf(
  { actorId }: Context,
  before: Application | undefined,
  { next, event, data, informed }: Change,
): ApplicationChanged {
  const wereAwaited = before ? awaitedIn(latestRound(before)) : [];
  const awaited = awaitedIn(latestRound(next));
  const isNewStep = before?.waitingSince?.getTime() !== next.waitingSince?.getTime();
  const asksEveryone = isNewStep || event === "application.reminded";
  const wereCopied = before ? copiedIds(before) : [];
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
    asked: awaited.filter((id) => asksEveryone || !wereAwaited.includes(id)),
    released: wereAwaited.filter((id) => !awaited.includes(id) && !acted.includes(id)),
    informed: informed ?? latestRound(next).informedIds,
    copied: copiedIds(next),
    newlyCopied: copiedIds(next).filter((id) => !wereCopied.includes(id)),
    purpose: latestRound(next).purpose,
  };
}

/** Writes the inbox entries, audit event and outbox row. A new application has no `before`. */
export async function recordChange(
  context: Context,
  before: Application | undefined,
  change: Change,
  stamp?: RequestStamp,
): Promise<void> {
  const { tx, actorId, now } = context;
  const { next, event, data } = change;
  await updateInbox(tx, before, next);
  await recordEvent(tx, {
    kind: event,
    at: now,
    actorId,
    subjectId: next.applicantId,
    applicationId: next.id,
    data,
    ...stamp,
  }).catch(refuseLostRace);
  await enqueue(tx, "application.changed", outboxMessageOf(context, before, change));
}

export async function saveChange(
  { context, application: before }: LockedApplication,
  change: Change,
  stamp?: RequestStamp,
): Promise<void> {
  const version = before.version + (KEEPS_VERSION.includes(change.event) ? 0 : 1);
  const slotKey = holdsSlot(change.next) ? change.next.slotKey : null;
  const derived = derivedColumns(change.next);
  // Typed text is kept only where anonymising looks for it: in the details and the audit log.
  const rounds = change.next.rounds.map((round) =>
    waitingStep(round) ? round : { ...round, amendment: undefined },
  );
  const next = { ...change.next, version, slotKey, rounds, ...derived };
  const { status, spanStart, spanEnd, minutes, category, decidedAt, closedAt } = next;
  await context.tx.application
    .updateMany({
      where: { id: before.id },
      data: {
        ...{ version, status, slotKey, spanStart, spanEnd, minutes, category },
        ...{ decidedAt, closedAt, replacesLeave: next.replacesLeave, ...derived },
        // An onboarding is anonymised under the lock of the person hired, not of its applicant.
        // Writing unchanged details back could undo that.
        details: next.details === before.details ? undefined : asJson(next.details),
        rounds: asJson(next.rounds),
        keepsDays: before.keepsDays && next.details === before.details,
      },
    })
    .catch(refuseLostRace);
  await recordChange(context, before, { ...change, next }, stamp);
}

export async function saveDetails(tx: Db, id: bigint, details: object): Promise<void> {
  await tx.application.update({ where: { id }, data: { details: asJson(details) } });
}
