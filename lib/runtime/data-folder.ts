import { randomBytes } from "node:crypto";
import { access, constants, link, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import lockfile from "proper-lockfile";
import { errorCode, OperatorError } from "@/lib/operator-error";

export const IS_ROOT = process.getuid?.() === 0;

const LOCK_STALE_MS = 10_000;
const LOCK_WAIT = { retries: 6_000, factor: 1, minTimeout: 100 };

export async function openDataFolder(folder: string): Promise<void> {
  try {
    // Under root the database runs as another user, who must be able to pass through.
    await mkdir(folder, { recursive: true, mode: IS_ROOT ? 0o711 : 0o700 });
    await access(folder, constants.W_OK | constants.X_OK);
  } catch (error) {
    throw new OperatorError(
      `Cannot write to the data folder ${folder} (${errorCode(error)}): ` +
        "make it writable for this user, or choose another with --data.",
    );
  }
}

/** Runs `work` in one process at a time. A killed holder's lock lapses after ten seconds. */
export async function withFolderLock<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const release = await lockfile.lock(folder, {
    lockfilePath: `${folder}/lock`,
    stale: LOCK_STALE_MS,
    retries: LOCK_WAIT,
  });
  try {
    return await work();
  } finally {
    await release();
  }
}

export async function readIfPresent(file: string): Promise<string | undefined> {
  try {
    return (await readFile(file, "utf8")).trim();
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    if (errorCode(error) !== "EACCES") throw error;
    throw new OperatorError(`Cannot read ${file}: run this command as the user who owns it.`);
  }
}

/** The random key in that file. Of several processes that find no file, the first one's is kept. */
export async function readOrCreateKey(file: string): Promise<string> {
  const existing = await readIfPresent(file);
  if (existing !== undefined) return existing;

  // A link appears whole or not at all, and never replaces a file.
  const draft = `${file}.${process.pid}`;
  await writeFile(draft, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600, flush: true });
  try {
    await link(draft, file);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  } finally {
    await rm(draft);
  }
  return readOrCreateKey(file);
}
