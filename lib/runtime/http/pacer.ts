// A process has one thread. If it took up one caller's 200 requests as they came, everyone else
// would wait behind all of them. So a caller's backlog waits here, where a request costs nothing.
import { Refusal } from "@/lib/refusal";

/** More than a browser sends for one page. */
export const FREE_REQUESTS = 8;
export const MAX_WAITING = 250;
/** A request that takes longer is waiting for something, such as a download, and holds up nobody. */
const TURN_MS = 50;
/** A caller has the process to themselves once nobody else has been heard from for this long. */
const ALONE_AFTER_MS = 1_000;

interface Line {
  running: number;
  waiting: (() => void)[];
}

export type Pacer = <T>(caller: string, work: () => Promise<T>) => Promise<T>;

/** Only for fairness: no rule depends on it. Throws `rate_limited` if the caller's line is full. */
export function createPacer(): Pacer {
  const lines = new Map<string, Line>();
  const latest = { caller: "", othersAt: -Infinity };

  function advance(caller: string, line: Line): void {
    const isAlone =
      caller === latest.caller && performance.now() - latest.othersAt > ALONE_AFTER_MS;
    while (line.waiting.length > 0 && line.running < (isAlone ? FREE_REQUESTS : 1)) {
      line.running++;
      line.waiting.shift()?.();
    }
    if (line.running === 0) lines.delete(caller);
  }

  function waitForTurn(line: Line): Promise<void> | undefined {
    if (line.waiting.length >= MAX_WAITING) throw new Refusal("rate_limited");
    if (line.waiting.length > 0 || line.running >= FREE_REQUESTS) {
      return new Promise((resolve) => line.waiting.push(resolve));
    }
    line.running++;
    return undefined;
  }

  return async (caller, work) => {
    if (latest.caller && caller !== latest.caller) latest.othersAt = performance.now();
    latest.caller = caller;
    const line = lines.get(caller) ?? { running: 0, waiting: [] };
    lines.set(caller, line);
    await waitForTurn(line);

    let hasEnded = false;
    const endTurn = (): void => {
      if (hasEnded) return;
      hasEnded = true;
      line.running--;
      advance(caller, line);
    };
    const timer = setTimeout(endTurn, TURN_MS);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      endTurn();
    }
  };
}
