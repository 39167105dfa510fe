// Compares what the clients were told with what the database holds.
import { KEEPS_VERSION } from "@/lib/approvals/store";
import { groupBy } from "@/lib/base/group";
import { BATCH_SIZE, findInBatches, walkById } from "@/lib/db/batches";
import { db } from "@/lib/db/client";
import { fromDbDate } from "@/lib/time/dates";
import { holidayRemovalMark } from "./company-operations";
import type { Entry } from "./load";
import { standInMark } from "./people-operations";

export interface StoredEvent {
  kind: string;
  actorId: bigint | null;
  subjectId: bigint | null;
  applicationId: bigint | null;
  requestKey: string | null;
  data: {
    comment?: string;
    name: string;
    position?: string;
    from: string;
    to: string;
    after?: { jobTitle?: string };
  };
}

interface Trace {
  mark?: string | null;
  applicationId?: bigint;
}

interface Batch {
  where: { id: { gt: bigint } };
  orderBy: { id: "asc" };
  take: number;
}

/** A whole table, in batches: on a busy machine, one statement could outlast its time limit. */
export async function loadAll<Row extends { id: bigint }>(
  find: (batch: Batch) => Promise<Row[]>,
): Promise<Row[]> {
  const rows: Row[] = [];
  const batches = walkById((gt) =>
    find({ where: { id: { gt } }, orderBy: { id: "asc" }, take: BATCH_SIZE }),
  );
  for await (const batch of batches) rows.push(...batch);
  return rows;
}

export async function loadEvents(): Promise<StoredEvent[]> {
  return (await loadAll((batch) => db().auditEvent.findMany(batch))) as unknown as StoredEvent[];
}

function marksOf({ kind, data }: StoredEvent): (string | undefined)[] {
  if (kind === "person.changed") return [data.after?.jobTitle];
  if (kind === "calendar.day_saved") return [data.name];
  if (kind === "calendar.day_removed") return [holidayRemovalMark(data.name)];
  // The event stands in for the row that it deleted.
  if (kind === "standIn.removed") return [standInMark("named", data), standInMark("removed", data)];
  return [data.comment];
}

async function loadTraces(events: StoredEvent[]): Promise<Trace[]> {
  const applications = await loadAll((batch) =>
    db().application.findMany({ ...batch, select: { id: true, details: true } }),
  );
  const adjustments = await db().leaveEntry.findMany({ where: { kind: "adjusted" } });
  const standIns = await db().standIn.findMany();
  return [
    ...applications.map(({ id, details }) => ({
      mark: (details as { reason?: string }).reason,
      applicationId: id,
    })),
    ...adjustments.map(({ reason }) => ({ mark: reason })),
    ...standIns.map(({ from, to }) => ({
      mark: standInMark("named", { from: fromDbDate(from), to: fromDbDate(to) }),
    })),
    ...events.flatMap(marksOf).map((mark) => ({ mark })),
    ...events.map(({ requestKey }) => ({ mark: requestKey })),
  ];
}

/** Everything acknowledged exists once, and nothing refused exists. */
export async function checkOutcomes(history: Entry[], events: StoredEvent[]): Promise<string[]> {
  const traces = groupBy(await loadTraces(events), ({ mark }) => mark);
  return history.flatMap(({ kind, mark, status, marksLeft, receipt }) => {
    const found: Trace[] = traces.get(mark) ?? [];
    if (found.length !== marksLeft) {
      return `${mark} (${kind}) was answered with ${status}, and exists ${found.length} times`;
    }
    const isAsTold = !receipt || receipt.id === String(found[0]?.applicationId);
    return isAsTold ? [] : `${mark} (${kind}) is not #${receipt.id}, as its client was told`;
  });
}

/** What an undo says that it has voided is no longer in force. */
export async function checkUndoing(history: Entry[]): Promise<string[]> {
  const voidedIds = history.flatMap((entry) => entry.voidedIds ?? []).map(BigInt);
  const kept = await findInBatches(voidedIds, (ids) =>
    db().application.findMany({ where: { id: { in: ids }, status: { not: "cancelled" } } }),
  );
  return kept.map(({ id, status }) => `#${id} was undone, and is ${status}`);
}

/** An approver who was added alongside need not have seen the approvals of the others. */
function missedOnlyColleagues(trail: StoredEvent[], seen: number, version: number): boolean {
  const isColleagues = ({ kind, actorId }: StoredEvent): boolean =>
    kind === "application.step_approved" && actorId !== trail[version]?.actorId;
  return (
    seen < version &&
    trail.slice(0, seen).some(({ data }) => data.position === "alongside") &&
    trail.slice(seen, version).every(isColleagues)
  );
}

/** Every verb took effect on the very version that its client had seen. */
export function checkVersions(history: Entry[], events: StoredEvent[]): string[] {
  const sentWith = new Map(history.map(({ mark, version }) => [mark, version]));
  const changes = events.filter(
    ({ kind }) => kind.startsWith("application.") && !KEEPS_VERSION.some((quiet) => quiet === kind),
  );
  return [...groupBy(changes, (event) => event.applicationId)].flatMap(([id, trail]) =>
    trail.flatMap(({ data: { comment: mark = "" } }, version) => {
      const seen = sentWith.get(mark) ?? version;
      return seen === version || missedOnlyColleagues(trail, seen, version)
        ? []
        : `${mark} saw version ${seen} of #${id}, and changed ${version}`;
    }),
  );
}
