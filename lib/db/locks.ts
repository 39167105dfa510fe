// The lock order is: people by ascending id, then the company.
import { batchesOf } from "./batches";
import { sql } from "./sql";
import type { Db } from "./types";

/** Locks several people. Call it as a transaction's first statement. */
export async function lockPeople(tx: Db, personIds: Iterable<bigint>): Promise<void> {
  const ascending = [...new Set(personIds)].sort((a, b) => (a < b ? -1 : 1));
  for (const batch of batchesOf(ascending)) {
    const ids = sql.join(batch);
    await tx.$queryRaw`SELECT id FROM users WHERE id IN (${ids}) ORDER BY id FOR UPDATE`;
  }
}

/** For rules that span people: no loop in the reporting line, always one admin. */
export async function lockCompany(tx: Db): Promise<void> {
  await tx.$queryRaw`SELECT id FROM company WHERE id = 1 FOR UPDATE`;
}
