import type { Db } from "./types";

/** Locks a lane's due messages, passing over those that another worker is claiming. */
export async function lockDueMessages(
  tx: Db,
  { topic, lane }: { topic: string; lane: string },
  now: Date,
  limit: number,
): Promise<bigint[]> {
  const rows = await tx.$queryRaw<{ id: bigint }[]>`
    SELECT id FROM outbox
    WHERE topic = ${topic} AND lane = ${lane} AND available_at <= ${now}
    ORDER BY available_at, id
    LIMIT ${limit}
    FOR UPDATE SKIP LOCKED`;
  return rows.map((row) => row.id);
}
