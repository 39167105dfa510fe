// An embedded database has no operator of its own, so the portal backs it up.
import { existsSync } from "node:fs";
import { mkdir, readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { readEnv } from "@/lib/base/environment";
import { log } from "@/lib/base/log";
import { repeat } from "@/lib/base/repeat";
import { findCompany } from "@/lib/company/company";
import { MS_PER_HOUR } from "@/lib/time/durations";
import { backUp, DRAFT_SUFFIX } from "./back-up";
import { inspectBackup, readHeader } from "./format";

type Kind = "daily" | "before-migration";

const keptCount = (): number => readEnv("COUNTERSIGN_BACKUPS_KEPT");

const backupsIn = (dataFolder: string): string => join(dataFolder, "backups");

function pathOf(dataFolder: string, kind: Kind, stamp: string): string {
  return join(backupsIn(dataFolder), `${kind}-${stamp}.backup`);
}

/** Removes all but the newest of one kind, and what a crash left half written. */
async function prune(folder: string, kind: Kind): Promise<void> {
  const names = (await readdir(folder)).filter((name) => name.startsWith(`${kind}-`)).sort();
  const surplus = names.filter((name) => name.endsWith(".backup")).slice(0, -keptCount());
  for (const name of names.filter((candidate) => candidate.endsWith(DRAFT_SUFFIX))) {
    const draft = await stat(join(folder, name)).catch(() => undefined);
    if (draft && Date.now() - draft.mtimeMs > MS_PER_HOUR) surplus.push(name);
  }
  for (const name of surplus) await rm(join(folder, name), { force: true });
}

async function backUpAndPrune(file: string, kind: Kind, signal?: AbortSignal): Promise<void> {
  const folder = join(file, "..");
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await backUp(file, signal);
  await prune(folder, kind);
}

export async function backUpBeforeMigration(dataFolder: string, now: Date): Promise<string> {
  const stamp = now.toISOString().slice(0, 19).replaceAll(":", "");
  const file = pathOf(dataFolder, "before-migration", stamp);
  await backUpAndPrune(file, "before-migration");
  return file;
}

/** Makes that day's backup, by UTC, unless it is there or there is no company yet. */
export async function backUpDaily(
  dataFolder: string,
  now: Date,
  signal?: AbortSignal,
): Promise<void> {
  const file = pathOf(dataFolder, "daily", now.toISOString().slice(0, 10));
  if (existsSync(file) || !(await findCompany())) return;
  await backUpAndPrune(file, "daily", signal);
  log.info({ file }, "made the daily backup");
}

interface DatedBackup {
  file: string;
  createdAt: string;
}

/** The newest backup in the data folder that is whole, going by the time in its header. */
export async function findNewestBackup(dataFolder: string): Promise<DatedBackup | undefined> {
  const folder = backupsIn(dataFolder);
  const names = await readdir(folder).catch(() => []);
  const backups: DatedBackup[] = [];
  for (const name of names.filter((candidate) => candidate.endsWith(".backup"))) {
    const file = join(folder, name);
    const header = await readHeader(file).catch(() => undefined);
    if (header) backups.push({ file, createdAt: header.createdAt });
  }
  backups.sort((first, second) => Date.parse(second.createdAt) - Date.parse(first.createdAt));
  // Whatever damaged the database may have damaged a backup too.
  for (const backup of backups) {
    if (await inspectBackup(backup.file).catch(() => undefined)) return backup;
  }
  return undefined;
}

/** Checks every hour that the day's backup exists. Returns a function that stops it. */
export function startDailyBackups(dataFolder: string): () => Promise<void> {
  // A mistyped setting is refused now, and not in the night.
  keptCount();
  return repeat("daily backup", MS_PER_HOUR, (signal) =>
    backUpDaily(dataFolder, new Date(), signal),
  );
}
