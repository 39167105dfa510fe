import { setTimeout as sleep } from "node:timers/promises";
import { describeError, log } from "@/lib/log";

/** Runs `task` after every pause, whether or not it failed last time. Answers with a `stop`. */
export function repeat(
  name: string,
  pauseMs: number,
  task: (stopping: AbortSignal) => Promise<void>,
): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const running = (async () => {
    while (await sleep(pauseMs, true, { signal }).catch(() => false)) {
      await task(signal).catch((error: unknown) => {
        if (!signal.aborted) log.error({ error: describeError(error) }, `${name} failed`);
      });
    }
  })();
  return () => {
    stopping.abort();
    return running;
  };
}
