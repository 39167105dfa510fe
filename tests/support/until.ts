import { setTimeout as sleep } from "node:timers/promises";

const PAUSE_MS = 50;
let patienceMs = 120_000;

/** For a long run, in which a database has much to recover and the machine is busy. */
export function setPatience(ms: number): void {
  patienceMs = ms;
}

/** Polls until `check` answers with something truthy. In a test itself, use `expect.poll`. */
export async function until<T>(what: string, check: () => T | Promise<T>): Promise<NonNullable<T>> {
  const deadline = Date.now() + patienceMs;
  let cause: unknown;
  while (Date.now() < deadline) {
    try {
      const result = await check();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    await sleep(PAUSE_MS);
  }
  throw new Error(`Gave up waiting until ${what}.`, { cause });
}
