// A process has one thread. If it took up one caller's 200 requests as they came, everyone else
// would wait behind all of them. So a caller's backlog waits here, where a request costs nothing.

/** More than a browser sends for one page. */
export const FREE_REQUESTS = 8;
/** A request that takes longer is waiting for something, such as a download, and holds up nobody. */
const TURN_MS = 50;
/** A caller has the process to themselves once nobody else has been heard from for this long. */
const ALONE_AFTER_MS = 1_000;

interface Line {
  running: number;
  waiting: (() => void)[];
}

/** Only for fairness: no rule depends on it. */
export class Pacer {
  private readonly lines = new Map<string, Line>();
  private latestCaller?: string;
  private callerChangedAt = -Infinity;
  /** How many requests wait, in all lines together. */
  waiting = 0;

  waitingOf(caller: string): number {
    return this.lines.get(caller)?.waiting.length ?? 0;
  }

  mustWait(caller: string): boolean {
    const line = this.lines.get(caller);
    return !!line && (line.waiting.length > 0 || line.running >= FREE_REQUESTS);
  }

  async run<T>(caller: string, work: () => Promise<T>): Promise<T> {
    if (caller !== (this.latestCaller ?? caller)) this.callerChangedAt = performance.now();
    this.latestCaller = caller;
    const line = this.lines.get(caller) ?? { running: 0, waiting: [] };
    this.lines.set(caller, line);
    if (this.mustWait(caller)) {
      this.waiting++;
      await new Promise<void>((resolve) => line.waiting.push(resolve));
    } else {
      line.running++;
    }

    let hasEnded = false;
    const endTurn = (): void => {
      if (!hasEnded) this.passTurn(caller, line);
      hasEnded = true;
    };
    const timer = setTimeout(endTurn, TURN_MS);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      endTurn();
    }
  }

  private passTurn(caller: string, line: Line): void {
    const isAlone =
      caller === this.latestCaller && performance.now() - this.callerChangedAt > ALONE_AFTER_MS;
    line.running--;
    while (line.waiting.length > 0 && line.running < (isAlone ? FREE_REQUESTS : 1)) {
      line.running++;
      this.waiting--;
      line.waiting.shift()?.();
    }
    if (line.running === 0) this.lines.delete(caller);
  }
}
