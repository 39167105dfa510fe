import { dialectOf } from "@/lib/db/connection";
import { migrate } from "@/lib/db/migrations/migrate";
import { withScratchDatabase } from "@/tests/support/scratch-database";
import { diffMysql } from "./mysql-diff";
import { diffPostgres } from "./postgres-diff";

/** The SQL that takes a database to the schema. Empty if they agree. */
export function diffDatabase(url: string, schema: string): Promise<string> {
  return dialectOf(url) === "postgresql" ? diffPostgres(url, schema) : diffMysql(url, schema);
}

/** What the migrations lack, found by applying them to a scratch database on that server. */
export function missingMigration(serverUrl: string, schema: string): Promise<string> {
  return withScratchDatabase(serverUrl, async (url) => {
    await migrate(url);
    return diffDatabase(url, schema);
  });
}
