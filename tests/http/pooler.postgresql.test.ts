// Behind stock PgBouncer, on a database whose own defaults are all wrong for the portal.
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { databaseUrl } from "@/lib/db/connection";
import { withConnection } from "@/lib/db/direct";
import { lockPeople } from "@/lib/db/locks";
import { transaction } from "@/lib/db/transaction";
import { api } from "../support/api";
import { countersign, stopCommands } from "../support/command";
import { adoptTestSecret, enterDatabase } from "../support/database";
import { createCompany, createTeam } from "../support/factories";
import { temporaryFolder } from "../support/folders";
import { hasPgBouncer, startPgBouncer } from "../support/pgbouncer";
import { sampleDetails } from "../support/samples";
import {
  databaseAt,
  dropDatabases,
  uniqueDatabaseName,
  withScratchDatabase,
} from "../support/scratch-database";
import { describeRaces } from "./races";

const AN_HOUR_MS = 3_600_000;
const serverUrl = databaseUrl();
const name = uniqueDatabaseName();
const query = (url, text) => withConnection(url, (connection) => connection.query(text));

beforeAll(async () => {
  await enterDatabase(serverUrl, name);
  for (const setting of [
    "TimeZone = 'Asia/Shanghai'",
    "DateStyle = 'SQL, DMY'",
    "default_transaction_isolation = 'repeatable read'",
  ]) {
    await query(serverUrl, `ALTER DATABASE ${name} SET ${setting}`);
  }
});
afterAll(() => dropDatabases(serverUrl, name));

describe.skipIf(!hasPgBouncer()).each(["session", "transaction"])("in %s mode", (mode) => {
  let bouncer;
  beforeAll(async () => {
    bouncer = await startPgBouncer(databaseUrl(), mode);
  });
  afterAll(async () => {
    await stopCommands();
    await bouncer.stop();
  });

  describeRaces(
    "the races",
    () => [bouncer.url, bouncer.url],
    (cast) => {
      const fileLeave = (person) =>
        api(cast.servers[0], person).post("/applications", {
          type: "leave",
          details: sampleDetails("leave"),
        });

      test("instants are stored and read back in UTC", async () => {
        const person = await cast.newcomer();
        const { body: filed } = await fileLeave(person);
        const { body: read } = await api(cast.servers[1], person).get(`/applications/${filed.id}`);
        const stored = await db().application.findUnique({ where: { id: BigInt(filed.id) } });

        expect(Math.abs(Date.now() - stored.createdAt)).toBeLessThan(AN_HOUR_MS);
        expect(read.createdAt).toBe(stored.createdAt.toISOString());
      });

      test("a write gives up on a stuck row, and a read on a locked table", async () => {
        const person = await cast.newcomer();
        const answers = await transaction(async (tx) => {
          await lockPeople(tx, [person.id]);
          await tx.$executeRaw`LOCK TABLE notifications`;
          const reading = api(cast.servers[1], person).get("/notifications");
          return Promise.all([fileLeave(person), reading]);
        });
        expect(answers.map(({ body }) => body.code)).toEqual(["busy", "busy"]);
      });
    },
    // The portal cannot tell the modes apart, and transaction mode is the harder one for it.
    mode === "session" ? ["deciding"] : undefined,
  );

  test("commands migrate, back up and restore, and leave no lock behind", async () => {
    await createCompany();
    await adoptTestSecret();
    const { employee } = await createTeam();
    const file = join(temporaryFolder(), "pooled.backup");
    const run = (url, ...args) => countersign(args, { env: { DATABASE_URL: url } });
    expect(await run(bouncer.url, "backup", file)).toMatchObject({ code: 0 });

    await withScratchDatabase(serverUrl, async (direct) => {
      const pooled = `${databaseAt(bouncer.url, new URL(direct).pathname)}?schema=Private`;
      const starts = await Promise.all([run(pooled, "verify"), run(pooled, "verify")]);
      expect(starts.map(({ code }) => code)).toEqual([0, 0]);
      expect(await run(pooled, "restore", file)).toMatchObject({ code: 0 });

      const { createdAt } = await db().user.findUnique({ where: { id: employee.id } });
      const select = `SELECT created_at FROM "Private".users WHERE id = ${employee.id}`;
      expect(await query(direct, select)).toEqual([{ created_at: createdAt }]);
      const locks = `SELECT objid FROM pg_locks JOIN pg_database d ON d.oid = database
        WHERE locktype = 'advisory' AND datname = current_database()`;
      expect(await query(direct, locks)).toEqual([]);
    });
  });
});

test.skipIf(!hasPgBouncer())("statement mode is refused with PgBouncer's own reason", async () => {
  const bouncer = await startPgBouncer(databaseUrl(), "statement");
  const env = { DATABASE_URL: bouncer.url };
  const { code, stderr } = await countersign(["verify"], { env }).finally(bouncer.stop);
  expect(code).toBe(1);
  expect(stderr).toMatch(/not allowed in statement pooling mode.*in transaction or session mode/);
});
