// Stores imported punches. Make them with `placePunch` or `punchesOfDay`.
import { batchesOf } from "@/lib/db/batches";
import { insertMany } from "@/lib/db/insert-many";
import type { Db } from "@/lib/db/types";
import { toDbDate } from "@/lib/time/dates";
import type { PlacedPunch } from "./working-day";

export interface PunchOfPerson extends PlacedPunch {
  personId: bigint;
}

/** In the order of the unique key, so that two imports at once cannot deadlock on it. */
function inBatches(punches: PunchOfPerson[]): PunchOfPerson[][] {
  const sorted = punches.toSorted(
    (a, b) =>
      Number(a.personId - b.personId) ||
      a.minute - b.minute ||
      a.direction.localeCompare(b.direction),
  );
  return [...batchesOf(sorted)];
}

/** Returns how many were new. The unique key skips the rest, so no lock is needed. */
export async function importPunches(tx: Db, punches: PunchOfPerson[]): Promise<number> {
  let added = 0;
  for (const batch of inBatches(punches)) {
    const rows = batch.map(({ personId, date, minute, direction }) => ({
      employeeId: personId,
      date: toDbDate(date),
      minute,
      direction,
      source: "import" as const,
    }));
    added += await insertMany(tx, "punches", rows, { skipDuplicates: true });
  }
  return added;
}

/** The punches that `importPunches` would add, for an import's preview. */
export async function findNewPunches<Punch extends PunchOfPerson>(
  from: Db,
  punches: Punch[],
): Promise<Punch[]> {
  const keyOf = (personId: bigint, punch: Omit<PlacedPunch, "date">): string =>
    `${personId}/${punch.minute}/${punch.direction}`;
  const fresh = new Map(punches.map((punch) => [keyOf(punch.personId, punch), punch]));
  for (const batch of inBatches(punches)) {
    const minutes = batch.map(({ minute }) => minute);
    const stored = await from.punch.findMany({
      where: {
        employeeId: { in: [...new Set(batch.map(({ personId }) => personId))] },
        minute: { gte: Math.min(...minutes), lte: Math.max(...minutes) },
      },
      select: { employeeId: true, minute: true, direction: true },
    });
    for (const punch of stored) fresh.delete(keyOf(punch.employeeId, punch));
  }
  return [...fresh.values()];
}
