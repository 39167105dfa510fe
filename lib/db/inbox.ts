import { dialect } from "./client";
import { sql } from "./sql";
import type { Db, Row } from "./types";

const ON_CONFLICT = {
  postgresql: sql`ON CONFLICT (application_id, approver_id) DO UPDATE
    SET waiting_since = EXCLUDED.waiting_since, answered_at = EXCLUDED.answered_at,
      is_copy = EXCLUDED.is_copy, status = EXCLUDED.status`,
  mysql: sql`ON DUPLICATE KEY UPDATE
    waiting_since = VALUES(waiting_since), answered_at = VALUES(answered_at),
    is_copy = VALUES(is_copy), status = VALUES(status)`,
};

/** Inserts or updates any number of entries in one statement, which Prisma cannot. */
export async function upsertInbox(tx: Db, entries: Row.InboxEntry[]): Promise<void> {
  if (entries.length === 0) return;
  const rows = entries.map(
    ({ applicationId, approverId, waitingSince, answeredAt, isCopy, type, status }) =>
      sql`(${sql.join([applicationId, approverId, waitingSince, answeredAt, isCopy, type, status])})`,
  );
  await tx.$executeRaw`
    INSERT INTO inbox (application_id, approver_id, waiting_since, answered_at, is_copy, type, status)
    VALUES ${sql.join(rows)} ${ON_CONFLICT[dialect()]}`;
}
