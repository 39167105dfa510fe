// The embedded PostgreSQL's files and its server process. Callers hold the data folder's lock.
import { existsSync } from "node:fs";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { errorCode, OperatorError } from "@/lib/operator-error";
import { readIfPresent, readOrCreateKey } from "@/lib/runtime/data-folder";
import { freePort, LOOPBACK } from "@/lib/runtime/ports";
import { handOver, runAsOwner } from "./account";
import { POSTGRES_MAJOR, programPath } from "./programs";

const USER = "countersign";
const WAIT = ["--wait", "--timeout=300"];
const SETTINGS = {
  listen_addresses: LOOPBACK,
  unix_socket_directories: "",
  max_connections: "200",
  // The log must not quote what people typed.
  log_error_verbosity: "terse",
  log_min_error_statement: "panic",
  log_checkpoints: "off",
};

const clusterIn = (folder: string): string => join(folder, "postgres");
const passwordOf = (folder: string): Promise<string> =>
  readOrCreateKey(join(folder, "postgres-password"));

export const logFileIn = (folder: string): string => join(clusterIn(folder), "server.log");

/** Made beside its place and then moved there, so that a crash leaves no half of one. */
async function createCluster(folder: string): Promise<void> {
  const draft = join(folder, "postgres.new");
  const passwordFile = join(draft, "password");
  await rm(draft, { recursive: true, force: true });
  await mkdir(draft, { mode: 0o700 });
  await writeFile(passwordFile, await passwordOf(folder), { mode: 0o600 });
  await handOver(draft, passwordFile);

  const complaint = await runAsOwner(draft, programPath("initdb"), [
    ...[`--pgdata=${clusterIn(draft)}`, `--username=${USER}`, `--pwfile=${passwordFile}`],
    ...["--auth=scram-sha-256", "--encoding=UTF8"],
    // PostgreSQL's own collation, which no upgrade of the operating system can reorder.
    ...["--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"],
    ...Object.entries(SETTINGS).map(([name, value]) => `--set=${name}=${value}`),
  ]);
  if (complaint) throw new OperatorError(`Cannot create the database in ${folder}: ${complaint}`);
  await rename(clusterIn(draft), clusterIn(folder));
  await rm(draft, { recursive: true });
}

export async function ensureCluster(folder: string, report: (step: string) => void): Promise<void> {
  if (!existsSync(clusterIn(folder))) {
    report(`Creating the database in ${folder}`);
    await createCluster(folder);
  }
  const major = await readIfPresent(join(clusterIn(folder), "PG_VERSION"));
  if (major === POSTGRES_MAJOR) return;
  throw new OperatorError(
    `${folder} holds a database of PostgreSQL ${major ?? "(unknown)"}, and this release embeds ` +
      `${POSTGRES_MAJOR}: back it up with the release that made it, and restore into a new folder.`,
  );
}

/** After a crash the recorded process may be a zombie, or its number may be someone else's. */
async function isPostgres(pid: number): Promise<boolean> {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) !== "EPERM") return false;
  }
  if (process.platform !== "linux") return true;
  return (await readFile(`/proc/${pid}/cmdline`, "utf8").catch(() => "")).includes("postgres");
}

/** The address of the folder's server, if it is running. It may not take connections yet. */
export async function findServer(folder: string): Promise<string | undefined> {
  const pidFile = await readIfPresent(join(clusterIn(folder), "postmaster.pid"));
  const [pid, , , port] = pidFile?.split(/\r?\n/) ?? [];
  if (!port || !(await isPostgres(Number(pid)))) return undefined;
  return `postgresql://${USER}:${await passwordOf(folder)}@${LOOPBACK}:${port}/postgres`;
}

/** The server outlives this process. Answers with a complaint if it did not start. */
export async function startServer(folder: string): Promise<string | undefined> {
  const cluster = clusterIn(folder);
  await rm(join(cluster, "postmaster.pid"), { force: true });
  return runAsOwner(cluster, programPath("pg_ctl"), [
    ...["start", `--pgdata=${cluster}`, `--log=${logFileIn(folder)}`, ...WAIT],
    `--options=-p ${await freePort()}`,
  ]);
}

export async function stopServer(folder: string): Promise<void> {
  const cluster = clusterIn(folder);
  const args = ["stop", `--pgdata=${cluster}`, "--mode=fast", ...WAIT];
  const complaint = await runAsOwner(cluster, programPath("pg_ctl"), args);
  if (complaint) throw new OperatorError(`The database in ${folder} did not stop: ${complaint}`);
}
