import { setTimeout as sleep } from "node:timers/promises";
import { isBusy } from "@/lib/db/errors";
import { announcePresence, type Presence } from "@/lib/db/presence";
import { log } from "@/lib/log";
import { OperatorError } from "@/lib/operator-error";
import { withFolderLock } from "@/lib/runtime/data-folder";
import { repeat } from "@/lib/runtime/repeat";
import { ensureCluster, findServer, logFileIn, startServer, stopServer } from "./cluster";

const WATCH_PAUSE_MS = 2_000;
const RETRY_PAUSE_MS = 500;
// A killed server's last processes take a moment to go, and the next cannot start before.
const MAX_FAILED_STARTS = 10;
const MAX_RECOVERY_MS = 300_000;

export interface EmbeddedDatabase {
  url: string;
  /** The last process to leave stops the server. */
  leave(): Promise<void>;
}

interface JoinOptions {
  report(step: string): void;
  /** The server died, and now runs at this address. */
  onRestart?(url: string): Promise<void>;
}

async function enter(folder: string): Promise<Presence> {
  const deadline = Date.now() + MAX_RECOVERY_MS;
  let failedStarts = 0;
  while (failedStarts < MAX_FAILED_STARTS && Date.now() < deadline) {
    if (!(await findServer(folder)) && (await startServer(folder))) failedStarts++;
    const url = await findServer(folder);
    try {
      if (url) return await announcePresence(url);
    } catch (error) {
      if (!isBusy(error)) throw error;
    }
    await sleep(RETRY_PAUSE_MS);
  }
  throw new OperatorError(`The embedded database does not start: ${logFileIn(folder)} says why.`);
}

/** Joins the data folder's PostgreSQL. It is created, started and restarted as needed. */
export async function joinEmbeddedDatabase(
  folder: string,
  { report, onRestart }: JoinOptions,
): Promise<EmbeddedDatabase> {
  let presence = await withFolderLock(folder, async () => {
    await ensureCluster(folder, report);
    return enter(folder);
  });

  const stopWatching = repeat("restart of the database", WATCH_PAUSE_MS, async () => {
    if (await presence.isAlive()) return;
    log.warn("the embedded database went away; joining it again");
    presence = await withFolderLock(folder, () => enter(folder));
    await onRestart?.(presence.url);
  });

  return {
    url: presence.url,
    async leave() {
      await stopWatching();
      await withFolderLock(folder, async () => {
        if (!(await presence.isAlive())) {
          if (!(await findServer(folder))) return;
          presence = await enter(folder);
        }
        if (await presence.leave()) await stopServer(folder);
      });
    },
  };
}
