import { randomUUID } from "node:crypto";
import { insertMany, insertsOf, type NewRows, type Write } from "@/lib/db/insert-many";
import { asJson, type Db } from "@/lib/db/types";
import type { Topics } from "./topics";

/** Due by every process's clock, and ahead of messages that are being tried again. */
export const AT_ONCE = new Date(0);

interface LanedMessage<Payload> {
  lane: string;
  payload: Payload;
  uid?: string;
}

function toRows(topic: string, messages: LanedMessage<object>[]): NewRows["outbox"][] {
  const createdAt = new Date();
  return messages.map(({ lane, payload, uid = randomUUID() }) => ({
    uid,
    topic,
    lane,
    payload: asJson(payload),
    createdAt,
    availableAt: AT_ONCE,
  }));
}

/** For a topic whose messages must not wait for each other, unless they share a lane. */
export async function enqueueInLanes<Topic extends keyof Topics>(
  tx: Db,
  topic: Topic,
  messages: LanedMessage<Topics[Topic]>[],
): Promise<void> {
  await insertMany(tx, "outbox", toRows(topic, messages));
}

/** Call it in the transaction that makes the work necessary: both commit, or neither. */
export function enqueue<Topic extends keyof Topics>(
  tx: Db,
  topic: Topic,
  ...payloads: Topics[Topic][]
): Promise<void> {
  const messages = payloads.map((payload) => ({ lane: "", payload }));
  return enqueueInLanes(tx, topic, messages);
}

/** What `enqueue` would send. */
export function outboxWrites<Topic extends keyof Topics>(
  topic: Topic,
  payload: Topics[Topic],
): Write[] {
  return insertsOf("outbox", toRows(topic, [{ lane: "", payload }]));
}
