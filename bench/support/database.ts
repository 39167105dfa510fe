import { randomBytes } from "node:crypto";
import { databaseUrl, type Dialect } from "@/lib/db/connection";
import { listTables, withConnection } from "@/lib/db/direct";
import { countersign } from "@/tests/support/command";
import { enterDatabase } from "@/tests/support/database";
import { startPrivateDatabase } from "@/tests/support/faults/private-database";
import { createDatabase, dropDatabases } from "@/tests/support/scratch-database";

const PREFIX = `countersign_bench_${randomBytes(4).toString("hex")}_`;

export interface DatabaseServer {
  url: string;
  version: string;
  /** Leaves nothing behind. */
  close(): Promise<void>;
}

/** The given server, or a private one with its default settings. */
export async function openDatabaseServer(
  dialect: Dialect,
  givenUrl?: string,
): Promise<DatabaseServer> {
  const { url, discard } = givenUrl
    ? { url: givenUrl, discard: () => dropDatabases(givenUrl, PREFIX) }
    : await startPrivateDatabase(dialect);
  const [row] = await withConnection(url, (connection) =>
    connection.query<{ version: string }>("SELECT version() AS version"),
  );
  return { url, version: row?.version.split(" on ")[0] ?? "", close: discard };
}

/** Points this process at a new, migrated database, and returns its address. */
export async function enterNewDatabase(serverUrl: string, name: string): Promise<string> {
  await enterDatabase(serverUrl, PREFIX + name);
  return databaseUrl();
}

/** A new database with no tables, for a portal that migrates it by itself. */
export function createEmptyDatabase(serverUrl: string, name: string): Promise<string> {
  return createDatabase(serverUrl, PREFIX + name);
}

/** Gives the planner the statistics that a database in use would have by now. */
export function analyse(url: string): Promise<void> {
  return withConnection(url, async (connection) => {
    const tables = (await listTables(connection)).map(connection.quote).join();
    const isPostgres = connection.dialect === "postgresql";
    await connection.query(`${isPostgres ? "VACUUM ANALYZE" : "ANALYZE TABLE"} ${tables}`);
  });
}

/** Runs `countersign verify`, and returns its last line. */
export async function verify(url: string): Promise<string> {
  const { code, stdout, stderr } = await countersign(["verify"], { env: { DATABASE_URL: url } });
  if (code !== 0) throw new Error(`countersign verify failed:\n${stdout}${stderr}`);
  return stdout.trim().split("\n").at(-1) ?? "";
}
