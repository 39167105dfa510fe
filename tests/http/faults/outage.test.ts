import { afterAll, beforeAll, expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { databaseUrl } from "@/lib/db/connection";
import { withConnection } from "@/lib/db/direct";
import { api } from "@/tests/support/api";
import { startServer } from "@/tests/support/command";
import { startDatabaseRelay } from "@/tests/support/database-relay";
import { createCompany, createPerson, createTeam } from "@/tests/support/factories";
import { sampleDetails, today } from "@/tests/support/samples";

let relay, server, manager;

beforeAll(async () => {
  await createCompany();
  ({ manager } = await createTeam());
  relay = await startDatabaseRelay();
  server = await startServer({ env: { DATABASE_URL: relay.url } });
});

afterAll(async () => {
  await server.stop();
  relay.cut();
});

function fileLeave(person) {
  const body = { type: "leave", details: sampleDetails("leave") };
  return api(server, person).post("/applications", body, { "idempotency-key": "the same" });
}

function expectBusy({ status, body, headers }) {
  expect([status, body.code, headers.get("retry-after")]).toEqual([503, "busy", "2"]);
}

/** How many applications, ledger entries and audit events the person has. */
function rowsOf({ id }) {
  return Promise.all([
    db().application.count({ where: { applicantId: id } }),
    db().leaveEntry.count({ where: { employeeId: id } }),
    db().auditEvent.count({ where: { subjectId: id } }),
  ]);
}

test("with the database down the API answers 503, and the same request works once it is back", async () => {
  const person = await createPerson({ manager });
  relay.cut();
  const [write, read, health] = await Promise.all([
    fileLeave(person),
    api(server, person).get("/applications"),
    fetch(`${server.url}/api/health`),
  ]);
  await relay.mend();
  [write, read].forEach(expectBusy);
  expect(health.status).toBe(503);

  await expect.poll(async () => (await fileLeave(person)).status).toBe(201);
  expect(await rowsOf(person)).toEqual([1, 1, 1]);
});

test("a page that fails is logged as JSON with its request id, like everything else", async () => {
  relay.cut();
  const page = await fetch(`${server.url}/sign-in`, {
    headers: { "x-request-id": "failing-page" },
  });
  await page.text();
  await relay.mend();
  await expect.poll(async () => (await fetch(`${server.url}/api/health`)).status).toBe(200);

  await expect
    .poll(() => server.output.stderr)
    .toMatch(/^\{.*"requestId":"failing-page".*"error":.*\}$/m);
  expect(server.output.stderr, "a bare stack").not.toMatch(/^\s+at /m);
});

test.each([
  ["before", [0, 0, 0]],
  ["after", [1, 1, 1]],
])("a connection cut just %s COMMIT gives busy, and a retry files once", async (moment, rows) => {
  const person = await createPerson({ manager });
  void relay.cutAtCommit(moment);
  expectBusy(await fileLeave(person));
  expect(await rowsOf(person)).toEqual(rows);

  expect((await fileLeave(person)).status).toBe(201);
  expect(await rowsOf(person)).toEqual([1, 1, 1]);
});

test("a row held by a stuck transaction gives busy, writes nothing, and holds up nobody else", async () => {
  const [person, colleague] = [await createPerson({ manager }), await createPerson({ manager })];
  await withConnection(databaseUrl(), async (stuck) => {
    await stuck.query("BEGIN");
    await stuck.query("SELECT id FROM users WHERE id = ? FOR UPDATE", [person.id]);
    const [held, free] = await Promise.all([fileLeave(person), fileLeave(colleague)]);
    expectBusy(held);
    expect(free.status).toBe(201);
  });
  expect(await rowsOf(person)).toEqual([0, 0, 0]);
  expect((await fileLeave(person)).status).toBe(201);
});

test("a retry is told that it worked, also by someone who has since lost sight of it", async () => {
  const [person, standIn] = [await createPerson({ manager }), await createPerson()];
  const { body: leave } = await fileLeave(person);
  const range = { standInId: standIn.id, from: today(), to: today("Pacific/Kiritimati") };
  const { body: cover } = await api(server, manager).post("/stand-ins", range);
  const path = `/applications/${leave.id}/comment`;
  const comment = (key) =>
    api(server, standIn).post(path, { comment: "Seen" }, { "idempotency-key": key });

  void relay.cutAtCommit("after");
  expectBusy(await comment("first"));
  await api(server, manager).delete(`/stand-ins/${cover.id}`);
  expect((await comment("first")).status).toBe(204);
  expect((await comment("second")).status).toBe(404);
  expect(await db().auditEvent.count({ where: { actorId: standIn.id } })).toBe(1);
});
