import { db, dialect } from "./client";
import { sql } from "./sql";
import type { Db } from "./types";

export interface Lane {
  topic: string;
  lane: string;
}

/**
 * When each lane is next due. Both jump through the index from lane to lane, so a poll costs no
 * more during an outage that has left a backlog. PostgreSQL has to be told how.
 */
const LANE_HEADS = {
  postgresql: sql`
    WITH RECURSIVE heads AS (
      (SELECT topic, lane, available_at FROM outbox ORDER BY topic, lane, available_at LIMIT 1)
      UNION ALL
      SELECT following.* FROM heads, LATERAL (
        SELECT topic, lane, available_at FROM outbox
        WHERE (topic, lane) > (heads.topic, heads.lane)
        ORDER BY topic, lane, available_at LIMIT 1
      ) following
    )
    SELECT * FROM heads`,
  mysql: sql`SELECT topic, lane, MIN(available_at) AS available_at FROM outbox GROUP BY topic, lane`,
};

export function findDueLanes(now: Date): Promise<Lane[]> {
  return db().$queryRaw<Lane[]>`
    SELECT topic, lane FROM (${LANE_HEADS[dialect()]}) lanes WHERE available_at <= ${now}`;
}

/** Locks a lane's due messages, passing over those that another worker is claiming. */
export async function lockDueMessages(
  tx: Db,
  { topic, lane }: Lane,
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
