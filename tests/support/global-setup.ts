import type { TestProject } from "vitest/node";
import { startDatabaseServer } from "./database-servers";
import { dropDatabases, uniqueDatabaseName } from "./scratch-database";

declare module "vitest" {
  export interface ProvidedContext {
    databases: { serverUrl: string; prefix: string };
  }
}

/** Once for each project: finds or starts its database server, and cleans up afterwards. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const server = await startDatabaseServer(project.name.endsWith("mysql") ? "mysql" : "postgresql");
  const prefix = uniqueDatabaseName();
  project.provide("databases", { serverUrl: server.url, prefix });
  return async () => {
    await dropDatabases(server.url, prefix);
    await server.stop();
  };
}
