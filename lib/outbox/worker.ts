import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { createScheduler } from "@/lib/jobs/scheduler";
import { describeError, log } from "@/lib/log";
import type { Lane } from "./claim";
import { findWork, workBatch } from "./work";

// An idle process makes one query per pause. A busy one lets messages gather into batches.
const PAUSE_MS = 500;
const PAUSE_AFTER_ERROR_MS = 3_000;
const GRACE_MS = 3_000;

export interface BackgroundWork {
  /** Lets the work in hand finish. Deliveries that take too long are cut off, and kept. */
  stop(): Promise<void>;
}

/** Works the outbox and starts scheduled jobs. Every server process runs one. */
export function startBackgroundWork(): BackgroundWork {
  const stopping = new AbortController();
  const cutOff = new AbortController();
  setMaxListeners(0, cutOff.signal);
  const scheduleJobs = createScheduler();
  const busyLanes = new Map<string, Promise<void>>();

  async function workLane(lane: Lane): Promise<void> {
    try {
      let mayHoldMore = true;
      while (mayHoldMore && !stopping.signal.aborted) {
        mayHoldMore = await workBatch(lane, () => new Date(), cutOff.signal);
      }
    } catch (error) {
      log.warn({ error: describeError(error), ...lane }, "outbox lane interrupted");
    }
  }

  /** Each lane runs by itself, so one that hangs holds up no other. */
  function startLane(lane: Lane): void {
    const name = `${lane.topic}/${lane.lane}`;
    if (busyLanes.has(name)) return;
    const work = workLane(lane).finally(() => busyLanes.delete(name));
    busyLanes.set(name, work);
  }

  async function poll(): Promise<void> {
    while (!stopping.signal.aborted) {
      let pause = PAUSE_MS;
      try {
        (await findWork(new Date())).forEach(startLane);
        await scheduleJobs(new Date());
      } catch (error) {
        log.warn({ error: describeError(error) }, "outbox not reachable");
        pause = PAUSE_AFTER_ERROR_MS;
      }
      await sleep(pause, undefined, { signal: stopping.signal }).catch(() => undefined);
    }
  }

  const polling = poll();
  return {
    async stop() {
      stopping.abort();
      const grace = setTimeout(() => cutOff.abort(), GRACE_MS);
      await polling;
      await Promise.all(busyLanes.values());
      clearTimeout(grace);
    },
  };
}
