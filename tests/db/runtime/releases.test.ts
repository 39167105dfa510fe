// What a release stored opens whole today. Each release's own code wrote its fixtures.
import { readFileSync } from "node:fs";
import { Webhook } from "standardwebhooks";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { signInWithPassword } from "@/lib/auth/password-sign-in";
import { signInWithClaims } from "@/lib/auth/provider-sign-in";
import { restore } from "@/lib/backup/restore";
import { loadCompany } from "@/lib/company/company";
import { db, dialect, disconnect } from "@/lib/db/client";
import { databaseUrl } from "@/lib/db/connection";
import { migrate } from "@/lib/db/migrations/migrate";
import { verifyDatabase } from "@/lib/verify/verify";
import { adoptTestSecret, emptyDatabase } from "@/tests/support/database";
import { MailServer } from "@/tests/support/mail-server";
import { call, succeed } from "@/tests/support/releases/call";
import { loadDump } from "@/tests/support/releases/dump";
import {
  ADMIN,
  deliverOutboxTo,
  fixturePath,
  initCompany,
  listReleases,
  readFixture,
  type Recording,
} from "@/tests/support/releases/fixtures";
import {
  createDatabase,
  dropDatabases,
  uniqueDatabaseName,
} from "@/tests/support/scratch-database";
import { appCode } from "@/tests/support/second-factor";
import { WebhookReceiver } from "@/tests/support/webhook-receiver";

const serverUrl = databaseUrl();
const otherDialect = dialect() === "mysql" ? "postgresql" : "mysql";

// A backup restores on either kind of database, so each is tried on the kind that did not write it.
const SOURCES = listReleases().flatMap((release) => [
  [release, dialect(), "database"],
  [release, otherDialect, "backup"],
]);

afterEach(() => {
  vi.useRealTimers();
});

/** A later release may add fields and verbs, and may reword a notification. */
function allowingGrowth(body) {
  return JSON.parse(JSON.stringify(body), (name, value) => {
    if (name === "verbs") return expect.arrayContaining(value);
    return name === "text" ? expect.any(String) : value;
  });
}

/** An export may gain columns at its end. The databases order the keys of JSON differently. */
function firstColumns(rows, count) {
  const parseCell = (cell) => (cell.startsWith("{") ? JSON.parse(cell) : cell);
  return rows.map((row) => row.slice(0, count).map(parseCell));
}

function expectSameAnswer({ request, answer: released }, today) {
  const width = request.path.startsWith("/exports/") && released.body[0].length;
  const comparable = ({ status, body }) => ({
    status,
    body: width ? firstColumns(body, width) : body,
  });
  expect(comparable(today), request.path).toMatchObject(allowingGrowth(comparable(released)));
}

/** Delivers the outbox to servers on loopback, and answers with what arrived. */
async function deliverOutbox() {
  const [receiver, mailServer] = [new WebhookReceiver(), new MailServer()];
  await Promise.all([receiver.start(), mailServer.start()]);
  vi.stubEnv("SMTP_URL", mailServer.url);
  vi.stubEnv("COUNTERSIGN_WEBHOOKS_ALLOW_PRIVATE", "true");
  await deliverOutboxTo(receiver).finally(() => Promise.all([receiver.stop(), mailServer.stop()]));
  return {
    calls: receiver.received,
    mailRecipients: mailServer.received.map(({ to }) => to),
    notificationCount: await db().notification.count(),
    left: await db().outboxMessage.count(),
  };
}

test.each(listReleases())("a new company has the defaults of release %s", async (release) => {
  await emptyDatabase();
  const credential = await initCompany();
  for (const exchange of readFixture<Recording>(release, `${dialect()}.json`).defaults) {
    expectSameAnswer(exchange, await call({ ...exchange.request, credential }));
  }
});

describe.each(SOURCES)("release %s: its %s %s", (release, writtenOn, kind) => {
  const recording = readFixture<Recording>(release, `${writtenOn}.json`);
  const { tokens } = recording;
  const name = uniqueDatabaseName();
  // These are noted straight after the upgrade, since some of the tests go on to change things.
  const answers = [];
  let url, verdict, delivered;

  function enter() {
    vi.stubEnv("DATABASE_URL", url);
    // `setSystemTime` alone installs a Date class that earlier dates are not instances of.
    vi.useFakeTimers({ toFake: ["Date"], now: Date.parse(recording.now) });
  }

  beforeAll(async () => {
    await disconnect();
    url = await createDatabase(serverUrl, name);
    enter();
    if (kind === "backup") {
      await restore(fixturePath(release, `${writtenOn}.backup`));
    } else {
      await loadDump(url, readFileSync(fixturePath(release, `${writtenOn}.sql`), "utf8"));
      await migrate(url);
    }
    await adoptTestSecret();
    verdict = await verifyDatabase();
    for (const { request } of recording.reads) answers.push(await call(request));
    delivered = await deliverOutbox();
  });

  beforeEach(enter);

  afterAll(async () => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
    await disconnect();
    await dropDatabases(serverUrl, name);
  });

  async function read(credential, path) {
    return (await succeed({ credential, path })).body;
  }

  async function post(credential, path, body) {
    return (await succeed({ credential, method: "POST", path, body })).body;
  }

  test("gives the answers that the release gave", () => {
    for (const [index, exchange] of recording.reads.entries()) {
      expectSameAnswer(exchange, answers[index]);
    }
  });

  test("moves no balance", () => {
    const isBalances = (_, index) => recording.reads[index].request.path.includes("balances");
    const released = recording.reads.filter(isBalances).map(({ answer }) => answer.body.items);
    const today = answers.filter(isBalances).map(({ body }) => body.items);
    expect(released.flat().some((balance) => balance?.used > 0)).toBe(true);
    expect(today).toMatchObject(released);
  });

  test("passes verify", () => {
    expect(verdict.faults).toEqual([]);
    expect(verdict.applications).toBeGreaterThan(0);
  });

  test("sends what was left in its outbox, as the release would have", () => {
    const { calls, mailRecipients, notificationCount, left } = delivered;
    const webhook = new Webhook(recording.webhookSecret);
    const events = calls.map(({ id, body, headers }) => [id, webhook.verify(body, headers)]);
    const released = recording.webhookCalls.map(({ id, event }) => [id, event]);
    expect(events).toHaveLength(released.length);
    expect(Object.fromEntries(events)).toMatchObject(Object.fromEntries(released));
    expect(mailRecipients.toSorted()).toEqual(recording.mailRecipients.toSorted());
    expect(notificationCount).toBe(recording.notificationCount);
    expect(left).toBe(0);
  });

  test("keeps a browser signed in", async () => {
    expect(await read(recording.sessionCookie, "/me")).toMatchObject({ email: ADMIN.email });
  });

  if (recording.signIn) {
    const { subject, account, appSecret, recoveryCode } = recording.signIn;

    test("still asks for a second factor, and takes the app's code or a recovery code", async () => {
      const company = await loadCompany();
      const signIn = (code?: string) => signInWithPassword(company, { ...account, code });
      await expect(signIn()).rejects.toThrow();
      expect(await signIn(appCode(appSecret))).toHaveProperty("session");
      expect(await signIn(recoveryCode)).toHaveProperty("session");
    });

    test("knows an account at the provider by its id alone", async () => {
      const session = signInWithClaims(await loadCompany(), { sub: subject });
      await expect(session).resolves.toEqual(expect.any(String));
    });
  }

  test("takes the old password and token, ten years on", async () => {
    vi.setSystemTime(Date.parse(recording.now) + 3653 * 24 * 3_600_000);
    expect(await signInWithPassword(await loadCompany(), ADMIN)).toHaveProperty("session");
    expect(await read(tokens.ada, "/me")).toMatchObject({ email: ADMIN.email });
  });

  test("answers every old request with an idempotency key again, and repeats none", async () => {
    const eventsBefore = await db().auditEvent.count();
    for (const exchange of recording.writes) {
      expectSameAnswer(exchange, await call(exchange.request));
    }
    expect(await db().auditEvent.count()).toBe(eventsBefore);
  });

  test("refuses to onboard an ID number that the release had seen", async () => {
    const onboardings = recording.writes.filter(
      ({ request }) => request.body?.type === "onboarding",
    );
    expect(onboardings).not.toEqual([]);
    for (const { request } of onboardings) {
      const details = { ...request.body.details, email: "another@example.com" };
      const body = { type: "onboarding", details };
      const answer = await call({ ...request, body, key: undefined });
      expect(answer.body).toMatchObject({ code: "duplicate" });
    }
  });

  test("lets all unfinished work be finished, and new work be filed", async () => {
    const tokenOf = {};
    for (const token of Object.values(tokens)) tokenOf[(await read(token, "/me")).id] = token;

    async function approve(application) {
      while (application.waitingFor.length > 0) {
        const { id, version, waitingFor } = application;
        const approver = tokenOf[waitingFor[0].id];
        application = await post(approver, `/applications/${id}/approve`, { version });
      }
      return application.status;
    }

    const applications = recording.reads
      .filter(({ request }) => request.path.startsWith("/applications/"))
      .map(({ answer }) => answer.body);
    for (const application of applications.filter(({ waitingFor }) => waitingFor.length > 0)) {
      expect(await approve(application)).toBe(application.cancelling ? "cancelled" : "approved");
    }
    const returned = applications.find(({ status }) => status === "returned");
    const { id, applicantId, version, details } = returned;
    const path = `/applications/${id}/resubmit`;
    const resubmitted = await post(tokenOf[applicantId], path, { version, details });
    expect(await approve(resubmitted)).toBe("approved");

    const leave = { leaveType: "annual", from: "2026-11-09", to: "2026-11-09" };
    const filed = await post(tokens.emma, "/applications", { type: "leave", details: leave });
    expect(await approve(filed)).toBe("approved");
    expect((await verifyDatabase()).faults).toEqual([]);
  });
});
