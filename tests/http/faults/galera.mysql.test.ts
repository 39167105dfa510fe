// A MariaDB Galera cluster, with a server process writing to each of its three nodes.
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { db, disconnect } from "@/lib/db/client";
import { databaseUrl } from "@/lib/db/connection";
import { LOCK_TABLE, withConnection } from "@/lib/db/direct";
import { toMigration } from "@/lib/db/migrations/files";
import { migrate } from "@/lib/db/migrations/migrate";
import { withPersonLock } from "@/lib/db/transaction";
import { verifyDatabase } from "@/lib/verify/verify";
import { api } from "@/tests/support/api";
import { configure, file } from "@/tests/support/applications";
import { countersign, startServer, stopCommands } from "@/tests/support/command";
import { adoptTestSecret, enterDatabase } from "@/tests/support/database";
import { createCompany, createPerson, createTeam } from "@/tests/support/factories";
import { runWithout, withoutGuard } from "@/tests/support/faults/controls";
import { runGalera } from "@/tests/support/faults/scenarios";
import { temporaryFolder } from "@/tests/support/folders";
import { hasGalera, startGalera } from "@/tests/support/galera";
import { march, setAnnualLeave } from "@/tests/support/leave";
import { databaseAt, withScratchDatabase } from "@/tests/support/scratch-database";
import { describeRaces } from "../races";

const PATIENCE = { timeout: 480_000 };
const MOST_PEOPLE = 300;

describe.skipIf(!hasGalera())("on Galera", () => {
  let cluster;
  const onEachNode = (url = databaseUrl()) =>
    cluster.nodes.map((node) => databaseAt(node.url, new URL(url).pathname));

  beforeAll(async () => {
    cluster = await startGalera();
    await enterDatabase(cluster.nodes[0].url, "cluster");
  }, PATIENCE.timeout);
  afterAll(async () => {
    await stopCommands();
    await disconnect();
    await cluster?.discard();
  });

  describe("migrations", () => {
    const script = `CREATE TABLE runs (id INT AUTO_INCREMENT PRIMARY KEY);
      INSERT INTO runs VALUES ();`;
    const migrations = [toMigration("1_runs", script)];
    const query = (url, text) => withConnection(url, (connection) => connection.query(text));

    test("run once when processes start on every node together", () =>
      withScratchDatabase(databaseUrl(), async (url) => {
        const applied = await Promise.all(onEachNode(url).map((at) => migrate(at, { migrations })));
        expect(applied.flat()).toEqual(["1_runs"]);
        expect(await query(url, "SELECT id FROM runs")).toHaveLength(1);
      }));

    test("go on when the process that held their lock was killed", () =>
      withScratchDatabase(databaseUrl(), async (url) => {
        await migrate(url, { migrations: [] });
        await query(url, `INSERT INTO ${LOCK_TABLE} VALUES (1, 'a dead process', 7)`);
        expect(await migrate(onEachNode(url)[1], { migrations })).toEqual(["1_runs"]);
      }));
  });

  test("a backup from one node is restored through another, and read from the third", async () => {
    await createCompany();
    await adoptTestSecret();
    await file((await createTeam()).employee, "leave");
    const backup = join(temporaryFolder(), "cluster.backup");
    const run = (DATABASE_URL, ...args) => countersign(args, { env: { DATABASE_URL } });
    await run(onEachNode()[0], "backup", backup);

    await withScratchDatabase(databaseUrl(), async (url) => {
      expect(await run(onEachNode(url)[1], "restore", backup)).toMatchObject({ code: 0 });
      const { code, stdout } = await run(onEachNode(url)[2], "verify");
      expect({ code, stdout }).toEqual({
        code: 0,
        stdout: expect.stringMatching(/1 application /),
      });
    });
  });

  // The abort can come at any point of a statement's life, so it takes many rounds to meet each.
  test("a transaction that another node has aborted is always run again", async () => {
    await createCompany();
    const { id } = await createPerson();

    async function attemptsAgainst(otherNode) {
      let attempts = 0;
      await withPersonLock(id, async (tx) => {
        if (++attempts > 1) return;
        let isOver = false;
        const rival = otherNode
          .query("UPDATE users SET lock_count = lock_count + 1 WHERE id = ?", [id])
          .finally(() => (isOver = true));
        try {
          while (!isOver) await tx.$queryRaw`SELECT id FROM users WHERE id = ${id}`;
        } finally {
          await rival;
        }
      });
      return attempts;
    }

    await withConnection(onEachNode()[1], async (otherNode) => {
      for (let round = 0; round < 200; round++) {
        expect(await attemptsAgainst(otherNode)).toBeGreaterThan(1);
      }
    });
  });

  // The driver quotes the values. This changes a whole server's mode, which only this file may do.
  test.each(["DEFAULT", "'NO_BACKSLASH_ESCAPES,ANSI_QUOTES'"])(
    "text stays text with sql_mode %s",
    async (mode) => {
      async function setMode(to) {
        await withConnection(databaseUrl(), (node) => node.query(`SET GLOBAL sql_mode = ${to}`));
        await disconnect();
      }
      await setMode(mode);
      onTestFinished(() => setMode("DEFAULT"));

      const kind = `\\' OR 1 -- "王" ? \0 😀\n\\`;
      const { id } = await db().auditEvent.create({
        data: { at: new Date(), kind, data: { kind } },
      });
      const found = await db().auditEvent.findMany({ where: { kind, id: { gte: id } } });
      expect(found).toMatchObject([{ kind, data: { kind } }]);
    },
  );

  describeRaces(
    "the races",
    () => onEachNode().slice(1),
    (cast) => {
      test("people read their own writes, also from a node that has fallen behind", async () => {
        const person = await cast.newcomer();
        const details = { leaveType: "annual", from: march(0), to: march(0) };
        // While a node's tables are locked for a backup, it applies nothing from the others.
        const { reading } = await withConnection(onEachNode()[2], async (slowNode) => {
          await slowNode.query("FLUSH TABLES WITH READ LOCK");
          const filing = api(cast.servers[0], person).post("/applications", {
            type: "leave",
            details,
          });
          const reading = api(cast.servers[1], person).get(
            `/applications/${(await filing).body.id}`,
          );
          await Promise.race([reading, slowNode.query("DO SLEEP(1)")]);
          return { reading };
        });
        expect((await reading).status).toBe(200);
      });
    },
  );

  describe("people with one day of leave ask each node for a different day", () => {
    /** Answers how many of each person's requests were accepted. */
    async function race(env, isEnough) {
      await createCompany();
      const { manager, hr } = await createTeam();
      await setAnnualLeave(hr, { daysPerYear: 1 });
      await configure(hr, "leave", { parallel: true });
      const servers = await Promise.all(
        onEachNode().map((DATABASE_URL) => startServer({ env: { ...env, DATABASE_URL } })),
      );
      const accepted = [];
      while (!isEnough(accepted) && accepted.length < MOST_PEOPLE) {
        const person = await createPerson({ manager });
        const answers = await Promise.all(
          servers.map((server, day) => {
            const details = { leaveType: "annual", from: march(day), to: march(day) };
            return api(server, person).post("/applications", { type: "leave", details });
          }),
        );
        accepted.push(answers.filter(({ status }) => status === 201).length);
      }
      await stopCommands();
      return accepted;
    }

    test("and each gets one", PATIENCE, async () => {
      expect(await race({}, ({ length }) => length === 30)).toEqual(Array(30).fill(1));
      expect((await verifyDatabase()).faults).toEqual([]);
    });

    test(
      "and without the write to the locked row, verify finds an overdraft",
      PATIENCE,
      async () => {
        await race(withoutGuard("cluster lock"), (accepted) => accepted.at(-1) > 1);
        expect((await verifyDatabase()).faults[0]?.check).toBe("overdrafts");
      },
    );
  });

  test("nothing is lost or doubled when a node is killed and rejoins", PATIENCE, async () => {
    const report = await runGalera(cluster, { seed: 1, operations: 300, kills: 1 });
    expect(report.violations).toEqual({});
  });

  test("without the write to the locked row, the history test fails", PATIENCE, async () => {
    const { violations } = await runWithout("cluster lock", onEachNode());
    expect(violations).not.toEqual({});
  });
});
