import { dialect } from "./client";
import { insertsOf, type Write } from "./insert-many";
import { sql } from "./sql";
import type { Row } from "./types";

const ON_CONFLICT = {
  postgresql: sql`ON CONFLICT (application_id, approver_id) DO UPDATE
    SET waiting_since = EXCLUDED.waiting_since, answered_at = EXCLUDED.answered_at`,
  mysql: sql`ON DUPLICATE KEY UPDATE
    waiting_since = VALUES(waiting_since), answered_at = VALUES(answered_at)`,
};

/** Inserts or updates any number of entries in one statement, which Prisma cannot. */
export function upsertsOfInbox(entries: Row.InboxEntry[]): Write[] {
  return insertsOf("inbox", entries).map((insert) => sql`${insert} ${ON_CONFLICT[dialect()]}`);
}

export function removalsFromInbox(applicationId: bigint, approverIds: bigint[]): Write[] {
  if (approverIds.length === 0) return [];
  const ids = sql.join(approverIds);
  return [
    sql`DELETE FROM inbox WHERE application_id = ${applicationId} AND approver_id IN (${ids})`,
  ];
}
