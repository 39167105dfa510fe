import { randomBytes } from "node:crypto";
import { withConnection } from "@/lib/db/direct";

/** A name that no other run on the same server has. */
export function uniqueDatabaseName(): string {
  return `countersign_test_${randomBytes(6).toString("hex")}`;
}

/** The address of another database on the same server. */
export function databaseAt(serverUrl: string, name: string): string {
  const url = new URL(serverUrl);
  url.pathname = name;
  return url.href;
}

export function listDatabases(serverUrl: string, prefix: string): Promise<string[]> {
  return withConnection(serverUrl, async (connection) => {
    const databases = await connection.query<{ name: string }>(
      connection.dialect === "postgresql"
        ? "SELECT datname AS name FROM pg_database"
        : "SELECT schema_name AS name FROM information_schema.schemata",
    );
    return databases.map(({ name }) => name).filter((name) => name.startsWith(prefix));
  });
}

/** Makes an empty database, with no tables, and answers with its address. */
export async function createDatabase(serverUrl: string, name: string): Promise<string> {
  await withConnection(serverUrl, (connection) => connection.query(`CREATE DATABASE ${name}`));
  return databaseAt(serverUrl, name);
}

export async function dropDatabases(serverUrl: string, prefix: string): Promise<void> {
  for (const name of await listDatabases(serverUrl, prefix)) {
    await withConnection(serverUrl, (connection) => {
      const force = connection.dialect === "postgresql" ? "WITH (FORCE)" : "";
      return connection.query(`DROP DATABASE ${name} ${force}`);
    });
  }
}

/** Runs `work` with an empty database of its own, on the same server as `serverUrl`. */
export async function withScratchDatabase<T>(
  serverUrl: string,
  work: (url: string) => Promise<T>,
): Promise<T> {
  const name = uniqueDatabaseName();
  try {
    return await work(await createDatabase(serverUrl, name));
  } finally {
    await dropDatabases(serverUrl, name);
  }
}
