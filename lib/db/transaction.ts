import { setTimeout as sleep } from "node:timers/promises";
import { isRefusal, Refusal } from "@/lib/refusal";
import { linkTransaction } from "./adapter-link";
import { db } from "./client";
import { isBusy, isDeadlock } from "./errors";
import { queryPrepared } from "./prepared";
import { inTurn } from "./queue";
import { signal } from "./signals";
import { sql } from "./sql";
import type { Db } from "./types";

const MAX_ATTEMPTS = 4;
const RETRY_BASE_MS = 20;
const POOL_WAIT_MS = 5_000;
// Far above the database's own timeouts: Prisma's can commit half of a blocked write.
const TIMEOUT_MS = 120_000;

/** It runs again after a deadlock, so it must have no effect outside the database. */
type Work<T> = (tx: Db) => Promise<T>;

interface TransactionOptions {
  /** For bulk work, such as an import. */
  timeoutMs?: number;
}

/** At READ COMMITTED, as every session is: a read after a lock sees what its last holder wrote. */
export async function transaction<T>(work: Work<T>, options: TransactionOptions = {}): Promise<T> {
  const timeout = options.timeoutMs ?? TIMEOUT_MS;
  const begin = (run: Work<T>): Promise<T> =>
    db().$transaction(run, { maxWait: POOL_WAIT_MS, timeout });

  for (let attempt = 1; ; attempt++) {
    try {
      return await linkTransaction(timeout, begin, work);
    } catch (error) {
      if (isDeadlock(error) && attempt < MAX_ATTEMPTS) {
        signal("deadlockRetry", {});
        await sleep(Math.random() * RETRY_BASE_MS * 2 ** attempt);
        continue;
      }
      const failure = isDeadlock(error) || isBusy(error) ? new Refusal("busy") : error;
      if (isRefusal(failure)) signal("refusal", { code: failure.code });
      throw failure;
    }
  }
}

/** A transaction whose first statement locks this person: their writes run one after another. */
export function withPersonLock<T>(personId: bigint, work: Work<T>): Promise<T> {
  const askedAt = performance.now();
  let lockedAt: number | undefined;
  return inTurn(personId, () =>
    transaction(async (tx) => {
      await queryPrepared(tx, "lock", sql`SELECT id FROM users WHERE id = ${personId} FOR UPDATE`);
      lockedAt = performance.now();
      return work(tx);
    }),
  ).finally(() => {
    const endedAt = performance.now();
    signal("lockWait", { seconds: ((lockedAt ?? endedAt) - askedAt) / 1000 });
    if (lockedAt) signal("lockHold", { seconds: (endedAt - lockedAt) / 1000 });
  });
}

/** For reading only: every statement sees the database as it was at the first. */
export function snapshot<T>(work: Work<T>): Promise<T> {
  return db().$transaction(work, {
    isolationLevel: "RepeatableRead",
    maxWait: POOL_WAIT_MS,
    timeout: TIMEOUT_MS,
  });
}
