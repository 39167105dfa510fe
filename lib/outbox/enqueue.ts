import { asJson, type Db } from "@/lib/db/types";
import type { Topics } from "./topics";

/** Call it in the transaction that makes the work necessary: both commit, or neither. */
export async function enqueue<Topic extends keyof Topics>(
  tx: Db,
  topic: Topic,
  ...payloads: Topics[Topic][]
): Promise<void> {
  const now = new Date();
  await tx.outboxMessage.createMany({
    data: payloads.map((payload) => ({
      topic,
      payload: asJson(payload),
      createdAt: now,
      availableAt: now,
    })),
  });
}
