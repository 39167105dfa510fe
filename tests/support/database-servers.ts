import type { Dialect } from "@/lib/db/connection";

export interface DatabaseServer {
  url: string;
  stop(): Promise<void>;
}

export const URL_VARIABLES = { postgresql: "TEST_POSTGRES_URL", mysql: "TEST_MYSQL_URL" } as const;

export async function startDatabaseServer(dialect: Dialect): Promise<DatabaseServer> {
  const url = process.env[URL_VARIABLES[dialect]];
  if (!url) throw new Error(`Set ${URL_VARIABLES[dialect]}.`);
  return { url, stop: async () => {} };
}
