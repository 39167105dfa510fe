import { db } from "@/lib/db/client";
import { Refusal } from "@/lib/refusal";
import { keyedHash } from "@/lib/secret";

export interface Limit {
  tries: number;
  minutes: number;
}

const MS_PER_MINUTE = 60_000;

/**
 * Counts a try before it is made, so that a burst across processes gets no more than a sequence.
 * Answers a function that gives the try back.
 */
export async function spendTry(
  subject: string,
  limit: Limit,
  now: Date,
): Promise<() => Promise<unknown>> {
  const windowMs = limit.minutes * MS_PER_MINUTE;
  const end = (Math.floor(now.getTime() / windowMs) + 1) * windowMs;
  const id = keyedHash("throttle", `${end} ${subject}`);
  const { throttle } = db();

  const fresh = { id, tries: 0, expiresAt: new Date(end) };
  await throttle.createMany({ data: [fresh], skipDuplicates: true });
  const { count } = await throttle.updateMany({
    where: { id, tries: { lt: limit.tries } },
    data: { tries: { increment: 1 } },
  });
  if (count === 0) {
    const retryAfterSeconds = Math.ceil((end - now.getTime()) / 1000);
    const values = { minutes: Math.ceil(retryAfterSeconds / 60) };
    throw new Refusal("rate_limited", "auth.tooManyTries", { values, retryAfterSeconds });
  }
  return () => throttle.updateMany({ where: { id }, data: { tries: { decrement: 1 } } });
}
