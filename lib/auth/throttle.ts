import { keyedHash } from "@/lib/base/secret";
import { transaction } from "@/lib/db/transaction";
import type { MessageKey } from "@/lib/i18n/message";
import { Refusal } from "@/lib/refusal";
import { MS_PER_MINUTE } from "@/lib/time/durations";

export interface RateLimit {
  tries: number;
  minutes: number;
  /** The refusal when the limit is reached. By default it says how long to wait. */
  message?: MessageKey;
}

/**
 * Counts an attempt, and refuses once the limit is reached. Counting comes before the attempt, so
 * that parallel requests cannot exceed the limit. Call the returned function if the attempt
 * succeeds, to take it off the count.
 */
export async function countAttempt(
  subject: string,
  limit: RateLimit,
  now: Date,
): Promise<() => Promise<unknown>> {
  const windowMs = limit.minutes * MS_PER_MINUTE;
  const end = (Math.floor(now.getTime() / windowMs) + 1) * windowMs;
  const id = keyedHash("throttle", `${end} ${subject}`);

  const fresh = { id, tries: 0, expiresAt: new Date(end) };
  // Two transactions: in one, MySQL would deadlock a burst on the skipped insert's shared lock.
  await transaction((tx) => tx.throttle.createMany({ data: [fresh], skipDuplicates: true }));
  const { count } = await transaction((tx) =>
    tx.throttle.updateMany({
      where: { id, tries: { lt: limit.tries } },
      data: { tries: { increment: 1 } },
    }),
  );
  if (count === 0) {
    const retryAfterSeconds = Math.ceil((end - now.getTime()) / 1000);
    const values = { minutes: Math.ceil(retryAfterSeconds / 60) };
    const message = limit.message ?? "auth.tooManyTries";
    throw new Refusal("rate_limited", message, { values, retryAfterSeconds });
  }
  return () =>
    transaction((tx) =>
      tx.throttle.updateMany({ where: { id }, data: { tries: { decrement: 1 } } }),
    );
}
