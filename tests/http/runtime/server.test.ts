import { expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { api } from "@/tests/support/api";
import { countersign, startServer, type Server } from "@/tests/support/command";
import { adoptTestSecret } from "@/tests/support/database";
import { createCompany, createPerson, createTeam } from "@/tests/support/factories";
import { holdRequest } from "@/tests/support/held-request";
import { sampleDetails } from "@/tests/support/samples";

await createCompany();
await adoptTestSecret();
const { manager } = await createTeam();
const env = {
  COUNTERSIGN_LOG_LEVEL: "info",
  COUNTERSIGN_METRICS_TOKEN: "for the scraper",
  COUNTERSIGN_MAX_REQUESTS: "2",
};
const server = await startServer({ env });
const trip = { type: "business_trip", details: sampleDetails("business_trip") };

const statusOf = async ({ url }: Server, path: string) => (await fetch(url + path)).status;

function logOf({ output }: Server) {
  const lines = output.stderr.split("\n").slice(0, -1);
  return lines.filter((line) => line.startsWith("{")).map((line) => JSON.parse(line));
}

async function metric({ url }: Server, name: string) {
  const headers = { authorization: `Bearer ${env.COUNTERSIGN_METRICS_TOKEN}` };
  const lines = (await (await fetch(`${url}/api/metrics`, { headers })).text()).split("\n");
  return Number(lines.find((line) => line.startsWith(`countersign_${name} `))?.split(" ")[1]);
}

test("a request is logged with its id, and without a token or what was typed", async () => {
  const response = await fetch(`${server.url}/reset/${manager.token}?q=Emma`, {
    headers: { "x-request-id": "from-the-proxy" },
  });
  await response.text();

  expect(response.headers.get("x-request-id")).toBe("from-the-proxy");
  await expect
    .poll(() => logOf(server))
    .toContainEqual(expect.objectContaining({ requestId: "from-the-proxy", path: "/reset/*" }));
  expect(server.output.stderr).not.toMatch(new RegExp(`Emma|${manager.token}`));
});

// Between two pages the icon's link is gone for a moment, and a browser falls back on this address.
test("a browser that asks for /favicon.ico unprompted gets an icon", async () => {
  const response = await fetch(`${server.url}/favicon.ico`);

  expect(response.status).toBe(200);
  expect(response.headers.get("content-type")).toBe("image/x-icon");
});

test("metrics need their token, and count locks, duplicates and the outbox's age", async () => {
  const client = api(server, await createPerson({ manager }));
  await client.post("/applications", trip);
  await client.post("/applications", trip);
  const [createdAt, availableAt] = [-600_000, 600_000].map((ms) => new Date(Date.now() + ms));
  const late = { uid: "late", topic: "organisation.changed", lane: "", createdAt, availableAt };
  await db().outboxMessage.create({ data: { ...late, payload: {} } });

  expect(await statusOf(server, "/api/metrics")).toBe(401);
  expect(await metric(server, 'refusals_total{code="duplicate"}')).toBe(1);
  expect(await metric(server, "lock_wait_seconds_count")).toBeGreaterThanOrEqual(2);
  expect(await metric(server, "lock_hold_seconds_sum")).toBeGreaterThan(0);
  expect(await metric(server, "transaction_retries_total")).toBe(0);
  await expect.poll(() => metric(server, "outbox_age_seconds")).toBeGreaterThanOrEqual(600);
});

test("requests over the limit are turned away at once, and the probes still answer", async () => {
  const people = [await createPerson({ manager }), await createPerson({ manager })];
  const held = await Promise.all(people.map((who) => holdRequest(server, who, "/applications")));

  const shed = await api(server, manager).get("/me");
  expect(shed).toMatchObject({ status: 503, body: { code: "busy" } });
  expect(shed.headers.get("retry-after")).toBe("2");
  expect(await metric(server, "requests_shed_total")).toBe(1);
  for (const probe of ["live", "health", "ready"]) {
    expect(await statusOf(server, `/api/${probe}`)).toBe(200);
  }

  expect(await Promise.all(held.map((finish) => finish(trip)))).toEqual([201, 201]);
  await expect.poll(async () => (await api(server, manager).get("/me")).status).toBe(200);
});

test("a process with another secret than the database's refuses to start", async () => {
  const other = { COUNTERSIGN_SECRET: "not the secret of this database" };
  expect(await countersign(["start", "--port", "0"], { env: other })).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/^The database was made with another secret .*\n$/),
  });
});

test("SIGTERM takes no more connections, and finishes the requests in flight", async () => {
  const finish = await holdRequest(server, await createPerson({ manager }), "/applications");
  const stopped = server.stop("SIGTERM");
  await expect.poll(() => statusOf(server, "/api/live").catch(() => "gone")).toBe("gone");

  expect(await finish(trip)).toBe(201);
  expect((await stopped).code).toBe(0);
});

test("workers share a port and their metrics; one that dies is replaced", async () => {
  const cluster = await startServer({ env, args: ["--workers", "2"] });
  const person = await createPerson({ manager });
  const post = async () => (await holdRequest(cluster, person, "/applications"))(trip);
  const pids = () => [
    ...new Set(
      logOf(cluster)
        .filter((l) => l.method)
        .map((l) => l.pid),
    ),
  ];

  expect([await post(), await post(), await post(), await post()]).toEqual([201, 409, 409, 409]);
  await expect.poll(pids).toHaveLength(2);
  expect(await metric(cluster, 'refusals_total{code="duplicate"}')).toBe(3);

  process.kill(pids()[0], "SIGKILL");
  await expect.poll(() => cluster.output.stderr).toContain("a worker died");
  const statuses = new Set();
  const pidsAfterPost = async () => statuses.add(await post()) && pids();
  await expect.poll(pidsAfterPost, { interval: 250, timeout: 100_000 }).toHaveLength(3);
  expect([...statuses]).toEqual([409]);
  expect((await cluster.stop()).code).toBe(0);
  for (const pid of pids()) expect(() => process.kill(pid, 0)).toThrow("ESRCH");
}, 180_000);
