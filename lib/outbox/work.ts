import { setMaxListeners } from "node:events";
import { describeError, log } from "@/lib/log";
import { claimBatch, findDueLanes, LEASE_MS, renewLease, settle, type Lane } from "./claim";
import { failAll, type Handler } from "./handler";
import { HANDLERS } from "./handlers";

export type Clock = () => Date;

/** Leaves alone the topics that only a newer release knows. */
export async function findWork(now: Date): Promise<Lane[]> {
  return (await findDueLanes(now)).filter(({ topic }) => topic in HANDLERS);
}

/** Claims one batch of a lane and sees it through. Tells whether the lane may hold more. */
export async function workBatch(lane: Lane, clock: Clock, signal: AbortSignal): Promise<boolean> {
  const handler = HANDLERS[lane.topic as keyof typeof HANDLERS] as Handler<unknown>;
  const claim = await claimBatch(lane, handler.batchSize, clock());
  if (claim.messages.length === 0) return false;

  const heartbeat = setInterval(() => {
    renewLease(claim, clock()).catch((error: unknown) => {
      log.warn({ error: describeError(error), ...lane }, "lease not renewed");
    });
  }, LEASE_MS / 3);
  const failures = await handler
    .handle({ ...claim, lane: lane.lane, now: clock(), signal })
    .catch((error: unknown) => failAll(claim.messages, error))
    .finally(() => clearInterval(heartbeat));

  await settle(claim, failures, clock());
  return claim.messages.length === handler.batchSize;
}

/** Does all that is due at that instant, and all that follows from it, without a timer. */
export async function drainOutbox(now: Date = new Date()): Promise<void> {
  const { signal } = new AbortController();
  setMaxListeners(0, signal);
  for (let lanes = await findWork(now); lanes.length > 0; lanes = await findWork(now)) {
    await Promise.all(lanes.map((lane) => workBatch(lane, () => now, signal)));
  }
}
