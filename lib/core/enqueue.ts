import { randomUUID } from "node:crypto";
import { insertMany, type NewRows } from "@/lib/db/insert-many";
import { asJson, type Db } from "@/lib/db/types";
import type { Topics } from "./topics";

/** A time so early that a message is due on any process's clock, and sorts before every retry. */
export const AT_ONCE = new Date(0);

interface MessageInLane<Payload> {
  lane: string;
  payload: Payload;
  uid?: string;
}

function toRows(topic: string, messages: MessageInLane<object>[]): NewRows["outbox"][] {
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

/** A lane is a queue within a topic. One that hangs, such as a dead webhook's, holds up no other. */
export async function enqueueInLanes<Topic extends keyof Topics>(
  tx: Db,
  topic: Topic,
  messages: MessageInLane<Topics[Topic]>[],
): Promise<void> {
  await insertMany(tx, "outbox", toRows(topic, messages));
}

/** Call it in the transaction that makes the work necessary: both commit, or neither. */
export function enqueue<Topic extends keyof Topics>(
  tx: Db,
  topic: Topic,
  payload: Topics[Topic],
): Promise<void> {
  return enqueueMany(tx, topic, [payload]);
}

/** The same for any number of messages. */
export function enqueueMany<Topic extends keyof Topics>(
  tx: Db,
  topic: Topic,
  payloads: Topics[Topic][],
): Promise<void> {
  const messages = payloads.map((payload) => ({ lane: "", payload }));
  return enqueueInLanes(tx, topic, messages);
}
