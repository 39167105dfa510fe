// HR's records for many people. A request only stores what is to be done: record-progress.ts then
// does it person by person, and the outbox sees it through whatever becomes of the request.
import { parseDetails, toStoredDetails } from "@/lib/approvals/validate";
import { requireHr, type Actor } from "@/lib/core/actor";
import { recordEvent, type AuditKind } from "@/lib/core/audit";
import { enqueue } from "@/lib/core/enqueue";
import { findFirstRequest, stampRequest, type RequestStamp } from "@/lib/core/idempotency";
import { batchesOf } from "@/lib/db/batches";
import { db } from "@/lib/db/client";
import { withPersonLock } from "@/lib/db/transaction";
import { asJson, type Db } from "@/lib/db/types";
import { parseInput } from "@/lib/forms/parse";
import { recordForm, undoRecordForm, type Audience } from "@/lib/forms/records";
import { readType } from "@/lib/kinds/published-forms";
import { readDepartments } from "@/lib/people/departments";
import { invalidField, Refusal } from "@/lib/refusal";
import { MS_PER_DAY } from "@/lib/time/durations";

type Key = string | null | undefined;

const PREVIEW_KEPT_MS = 7 * MS_PER_DAY;

/** Makes one change to a record, once for each key. The caller's own lock lines up their retries. */
function changeRecord(
  actor: Actor,
  kind: AuditKind,
  stamp: RequestStamp | undefined,
  change: (tx: Db) => Promise<bigint>,
): Promise<bigint> {
  return withPersonLock(actor.id, async (tx) => {
    const first = await findFirstRequest(tx, stamp);
    if (first) return BigInt((first.data as { recordId: string }).recordId);
    const id = await change(tx);
    const data = { recordId: String(id) };
    await recordEvent(tx, { kind, actorId: actor.id, data, ...stamp });
    await enqueue(tx, "record.continued", data);
    return id;
  });
}

/** A leaver is included only by name. */
async function findApplicantIds(tx: Db, actor: Actor, audience: Audience): Promise<bigint[]> {
  if (audience.applicantIds) return [...new Set(audience.applicantIds)].map(BigInt);
  const departmentIds = audience.departmentIds && [...new Set(audience.departmentIds)].map(BigInt);
  const departments = await readDepartments(tx, actor.company);
  const unknown = departmentIds?.find((asked) => !departments.some(({ id }) => id === asked));
  if (unknown) {
    throw invalidField("departmentIds", "records.errors.noSuchDepartment", { id: String(unknown) });
  }
  const people = await tx.employee.findMany({
    where: { status: { not: "left" }, departmentId: departmentIds && { in: departmentIds } },
    select: { id: true },
  });
  return people.map(({ id }) => id);
}

/** Begins to record, or only to find out what that would do. Gives the id of the record. */
export async function startRecord(
  actor: Actor,
  stage: "preview" | "record",
  input: unknown,
  key?: Key,
): Promise<bigint> {
  requireHr(actor);
  const { type, comment, details: given, ...audience } = parseInput(recordForm, input);
  const parsed = parseDetails(type, given);
  const stamp = stampRequest(actor, key, { stage, type, parsed, comment, audience });
  const kind = stage === "preview" ? "record.previewed" : "record.started";

  return changeRecord(actor, kind, stamp, async (tx) => {
    const details = asJson(toStoredDetails(await readType(tx, actor.company, type), parsed));
    const createdAt = new Date();
    const abandoned = { lt: new Date(createdAt.getTime() - PREVIEW_KEPT_MS) };
    await tx.recordBatch.deleteMany({ where: { stage: "preview", createdAt: abandoned } });

    const applicantIds = await findApplicantIds(tx, actor, audience);
    const { id } = await tx.recordBatch.create({
      data: { stage, type, details, comment, audience, recordedById: actor.id, createdAt },
    });
    for (const ids of batchesOf(applicantIds)) {
      const data = ids.map((applicantId) => ({ batchId: id, applicantId, applicationIds: [] }));
      await tx.recordResult.createMany({ data });
    }
    return id;
  });
}

/** Previews a record afresh, for the same audience. It fills only the time that is still free. */
export async function previewRecordAgain(actor: Actor, id: bigint, key?: Key): Promise<bigint> {
  requireHr(actor);
  const batch = await db().recordBatch.findUnique({ where: { id } });
  if (!batch) throw new Refusal("not_found");
  const { type, details, comment } = batch;
  const input = { type, details, comment, ...(batch.audience as Audience) };
  return startRecord(actor, "preview", input, key);
}

async function loadStage(tx: Db, id: bigint): Promise<string> {
  const batch = await tx.recordBatch.findUnique({ where: { id }, select: { stage: true } });
  if (!batch) throw new Refusal("not_found");
  return batch.stage;
}

/** Records what was previewed, for the same people. Every rule is checked afresh. */
export async function confirmRecord(actor: Actor, id: bigint, key?: Key): Promise<void> {
  requireHr(actor);
  const stamp = stampRequest(actor, key, { confirmedRecordId: id });
  await changeRecord(actor, "record.started", stamp, async (tx) => {
    await loadStage(tx, id);
    const { count } = await tx.recordBatch.updateMany({
      where: { id, stage: "preview" },
      data: { stage: "record", recordedById: actor.id, createdAt: new Date() },
    });
    if (count === 0) throw new Refusal("stale", "records.errors.confirmedAlready");
    return id;
  });
}

/** Voids all that a record filed, also half way through. Asked again, it retries what was kept. */
export async function undoRecord(
  actor: Actor,
  id: bigint,
  input: unknown,
  key?: Key,
): Promise<void> {
  requireHr(actor);
  const { comment } = parseInput(undoRecordForm, input);
  const stamp = stampRequest(actor, key, { undoneRecordId: id, comment });
  await changeRecord(actor, "record.undone", stamp, async (tx) => {
    if ((await loadStage(tx, id)) === "preview") {
      throw new Refusal("stale", "records.errors.onlyPreviewed");
    }
    await tx.recordBatch.update({
      where: { id },
      data: { stage: "undo", undoneById: actor.id, undoComment: comment },
    });
    await tx.recordResult.updateMany({
      where: { batchId: id, outcome: "kept" },
      data: { stage: "record" },
    });
    return id;
  });
}
