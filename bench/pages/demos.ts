// Serves the demo company, from this checkout and from the one that it is compared with.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Bench } from "@/bench/measure";
import { analyse, createEmptyDatabase, enterNewDatabase } from "@/bench/support/database";
import { startServer, type Server } from "@/bench/support/servers";
import { sessionCookie } from "@/lib/auth/session-cookie";
import { hashToken, randomToken } from "@/lib/auth/tokens";
import { inPackage } from "@/lib/base/package-root";
import { withConnection } from "@/lib/db/direct";
import { until } from "@/tests/support/until";

export interface Demo extends Server {
  databaseUrl: string;
  /** The session cookie of the person with this first name. */
  signIn(firstName: string): Promise<{ name: string; value: string }>;
}

/** Today's demo, and then the other checkout's if there is one. */
export type Demos = [Demo] | [Demo, Demo];

async function startDemo(checkout: string, databaseUrl: string): Promise<Demo> {
  const data = mkdtempSync(join(tmpdir(), "countersign-demo-"));
  const server = await startServer(
    [join(checkout, "dist/countersign.js"), "start", "--demo", "--data", data],
    // A demo logs no requests unless it is told to, and a portal in use does.
    { DATABASE_URL: databaseUrl, COUNTERSIGN_URL: "", COUNTERSIGN_LOG_LEVEL: "info" },
    "/api/health",
  );
  // Plain SQL, since today's Prisma client does not fit another checkout's tables.
  const query = (text: string, values?: unknown[]): Promise<unknown[]> =>
    withConnection(databaseUrl, (connection) => connection.query(text, values));
  await until("the outbox is empty", async () => !(await query("SELECT id FROM outbox")).length);
  await analyse(databaseUrl);

  return {
    ...server,
    databaseUrl,
    async signIn(firstName) {
      const token = randomToken();
      await query(
        `INSERT INTO sessions (employee_id, token_hash, expires_at)
         SELECT id, ?, CURRENT_TIMESTAMP + INTERVAL '1' DAY FROM employees WHERE name LIKE ?`,
        [hashToken(token), `${firstName} %`],
      );
      return sessionCookie(token);
    },
    async stop() {
      await server.stop();
      rmSync(data, { recursive: true });
    },
  };
}

/** Each checkout makes up its own company, in a database of its own on the same server. */
export async function startDemos({ serverUrl, against }: Bench, name: string): Promise<Demos> {
  const today = await startDemo(inPackage(), await enterNewDatabase(serverUrl, name));
  if (!against) return [today];
  return [today, await startDemo(against, await createEmptyDatabase(serverUrl, `${name}_other`))];
}
