import { startDatabaseServer } from "@/tests/support/database-servers";
import { dropDatabases, uniqueDatabaseName } from "@/tests/support/scratch-database";
import { ensureBrowser, NO_BROWSER } from "./browser";

/** Workers inherit the environment, and each makes a database of its own on this server. */
export default async function setup(): Promise<() => Promise<void>> {
  if (!ensureBrowser()) throw new Error(`The browser tests cannot run: ${NO_BROWSER}.`);
  const dialect = process.env.TEST_E2E_DATABASE === "mysql" ? "mysql" : "postgresql";
  const server = await startDatabaseServer(dialect);
  const prefix = uniqueDatabaseName();
  Object.assign(process.env, { E2E_SERVER_URL: server.url, E2E_DATABASE_PREFIX: prefix });
  // A developer's own mail server must never get the tests' mail.
  process.env.SMTP_URL = "";
  return async () => {
    await dropDatabases(server.url, prefix);
    await server.stop();
  };
}
