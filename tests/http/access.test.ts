// Every way into the portal, tried by every kind of person. The tables are in tests/support/access.
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { openFeed } from "@/lib/absences/feed-address";
import { MAX_JSON_BYTES } from "@/lib/api/body";
import { OPERATIONS } from "@/lib/api/operations";
import { setSecondFactorPolicy } from "@/lib/auth/second-factor-policy";
import { sessionCookie } from "@/lib/auth/session-cookie";
import { startSession } from "@/lib/auth/sessions";
import { db } from "@/lib/db/client";
import { ACTIONS } from "@/tests/support/access/actions";
import { createCast } from "@/tests/support/access/cast";
import { findInApp, PAGES } from "@/tests/support/access/pages";
import * as http from "@/tests/support/access/requests";
import { always, CALLERS, MAY } from "@/tests/support/access/rights";
import { ROUTES } from "@/tests/support/access/routes";
import { listSecrets, SMTP_PASSWORD } from "@/tests/support/access/secrets";
import { startServer } from "@/tests/support/command";
import { createCompany } from "@/tests/support/factories";
import { startIdentityProvider } from "@/tests/support/identity-provider";
import { MailServer } from "@/tests/support/mail-server";
import { PASSWORD, withPassword } from "@/tests/support/passwords";
import { WebhookReceiver } from "@/tests/support/webhook-receiver";

const builtActions = http.findActions();
const firstWords = (name, count = 1) => name.split(" ", count).join(" ");
const namesIn = (rows, count?) => new Set(rows.map(([name]) => firstWords(name, count)));
let server, cast, secrets, mail, receiver, provider;

/** Who has been sent each secret so far. */
const shownTo = new Map();

async function cookieOf(caller) {
  if (!cast[caller]) return "";
  const { name, value } = await sessionCookie(await startSession(db(), cast[caller].id));
  return `${name}=${value}`;
}

const countDeeds = () => db().auditEvent.count({ where: { actorId: { not: null } } });

async function givePasswords() {
  for (const caller of CALLERS) if (cast[caller]) await withPassword(cast[caller]);
}

/** `prepare` makes a caller's request ready. It runs anew whenever its target may be used up. */
async function expectRights(
  rights,
  send,
  prepare: (caller) => unknown = () => ({}),
  isPersonal = false,
) {
  const answers = {};
  const leaks = [];
  async function ask(caller, input) {
    const { answer, payload } = await send(caller, input);
    answers[caller] = answer;
    for (const { name, readers } of secrets.filter(({ pattern }) => pattern.test(payload))) {
      shownTo.get(name).add(caller);
      if (!readers.includes(caller)) leaks.push(`${caller} was sent ${name}`);
    }
  }

  const callers = Object.keys(rights);
  const refused = callers.filter((caller) => rights[caller] !== "ok");
  const allowed = callers.filter((caller) => rights[caller] === "ok");
  const shared = await prepare(allowed[0] ?? "admin");
  const deeds = await countDeeds();
  await Promise.all(refused.map(async (who) => ask(who, isPersonal ? await prepare(who) : shared)));
  expect(await countDeeds(), "events that refused callers caused").toBe(deeds);
  for (const who of allowed) await ask(who, who === allowed[0] ? shared : await prepare(who));

  expect(answers).toEqual(rights);
  expect(leaks).toEqual([]);
}

function withOneAllowed(rights) {
  const first = CALLERS.find((caller) => rights[caller] === "ok");
  const kept = CALLERS.filter((caller) => caller === first || rights[caller] !== "ok");
  return Object.fromEntries(kept.map((caller) => [caller, rights[caller]]));
}

async function fetchReply(path, init?) {
  return http.readReply(await fetch(server.url + path, { redirect: "manual", ...init }));
}

async function readFeed(caller) {
  const address = cast[caller] ? await openFeed(cast[caller]) : "https://x.invalid/api/feeds/0.ics";
  return fetchReply(new URL(address).pathname);
}

async function signIn(caller) {
  const issued = await fetch(`${server.url}/api/auth/csrf`);
  const cookie = issued.headers.getSetCookie().map((text) => text.split(";")[0]);
  const email = cast[caller]?.email ?? "stranger@example.com";
  const fields = { ...(await issued.json()), email, password: PASSWORD, json: "true" };
  const request = { headers: { cookie: cookie.join("; ") }, body: new URLSearchParams(fields) };
  return fetchReply("/api/auth/callback/password", { method: "POST", ...request });
}

const get = (path) => async (caller) => {
  const authorization = `Bearer ${cast[caller]?.token}`;
  return fetchReply(path, { headers: { authorization, cookie: await cookieOf(caller) } });
};

// prettier-ignore
const OTHER_ROUTES = [
  ["/api/feeds/[file]",                MAY.feedOwners, readFeed],
  ["/api/auth/[...nextauth] sign-in",  MAY.signIn,     signIn],
  ["/api/auth/[...nextauth] session",  always("404"),  get("/api/auth/session")],
  ["/api/v1/openapi.json",             MAY.anyone,     get("/api/v1/openapi.json")],
  ["/api/v1/[...unknown]",             always("404"),  get("/api/v1/salaries")],
  ["/api/health",                      MAY.anyone,     get("/api/health")],
  ["/api/live",                        MAY.anyone,     get("/api/live")],
  ["/api/ready",                       MAY.anyone,     get("/api/ready")],
  ["/api/metrics",                     always("401"),  get("/api/metrics")],
];

beforeAll(async () => {
  [mail, receiver] = [await new MailServer().start(), await new WebhookReceiver().start()];
  provider = await startIdentityProvider("https://hr.example.com/api/auth/callback/oidc");
  await createCompany();
  vi.stubEnv("COUNTERSIGN_WEBHOOKS_ALLOW_PRIVATE", "true");
  cast = { ...(await createCast(receiver.url)), provider: provider.settings };
  await givePasswords();
  await openFeed(cast.leaver);
  secrets = await listSecrets(cast, provider.settings.clientSecret);
  for (const { name } of secrets) shownTo.set(name, new Set());
  const env = {
    COUNTERSIGN_URL: "https://hr.example.com",
    COUNTERSIGN_LOG_LEVEL: "debug",
    COUNTERSIGN_METRICS_TOKEN: "a token of the operator's",
    SMTP_URL: mail.url.replace("//", `//portal:${SMTP_PASSWORD}@`),
  };
  server = await startServer({ env });
});
beforeEach(() => void vi.stubEnv("COUNTERSIGN_WEBHOOKS_ALLOW_PRIVATE", "true"));
afterAll(async () => {
  await server?.stop();
  await Promise.all([mail.stop(), receiver.stop(), provider.stop()]);
});

test("every page, action and route has a row", () => {
  expect(namesIn(PAGES)).toEqual(new Set(findInApp("page.tsx")));
  expect(namesIn(ACTIONS)).toEqual(new Set(builtActions.keys()));
  expect(namesIn(ROUTES, 2)).toEqual(new Set(OPERATIONS.map((it) => `${it.method} ${it.path}`)));
  // That the files under /api/v1 serve exactly these operations is a test of the OpenAPI document.
  const others = findInApp("route.ts").filter((path) => !path.startsWith("/api/v1/"));
  expect([...namesIn(OTHER_ROUTES)]).toEqual(expect.arrayContaining(others));
});

test.for(PAGES)("the page %s", async ([name, rights, address]) => {
  const path = address?.(cast) ?? name;
  const visitBy = (visit) => async (caller) => visit(server, await cookieOf(caller), path);
  await expectRights(rights, visitBy(http.openPage));
  // A link fetches nothing that the whole page does not hold, but it is refused in another way.
  await expectRights(withOneAllowed(rights), visitBy(http.navigateTo));
});

test.for(ROUTES)("%s", ([name, rights, input]) =>
  expectRights(
    rights,
    (caller, given) => http.callRoute(server, cast[caller], name, given),
    (caller) => input?.(cast, cast[caller] ?? cast.bystander) ?? {},
    name.includes("one's own"),
  ),
);

test.for(ACTIONS)("the action %s", ([name, rights, input]) => {
  const action = builtActions.get(firstWords(name));
  // The hashes that it stores would be slow to check, and unknown to the search for secrets.
  if (name === "account#savePassword") onTestFinished(givePasswords);
  return expectRights(
    rights,
    async (caller, given) => http.callAction(server, await cookieOf(caller), action, given),
    () => input?.(cast) ?? {},
  );
});

test.for(OTHER_ROUTES)("the route %s", ([, rights, send]) => expectRights(rights, send));

test("each private thing has reached everyone who may see it, so a leak would show", () => {
  for (const { name, readers } of secrets) {
    expect(shownTo.get(name), name).toEqual(new Set(readers));
  }
});

test("an admin who must enrol a second factor can do nothing else with their session", async () => {
  await setSecondFactorPolicy(cast.admin, { requiredFor: "hr_and_admins" });
  onTestFinished(() => setSecondFactorPolicy(cast.admin, { requiredFor: "nobody" }));
  const cookie = await cookieOf("admin");
  const needsSession = ([, rights]) => rights.signedOut === "401";
  const open = [];

  for (const [name, , address] of PAGES.filter(needsSession)) {
    const { payload } = await http.navigateTo(server, cookie, address?.(cast) ?? name);
    const isSentToEnrol = payload.includes("NEXT_REDIRECT;replace;/second-factor");
    if (!isSentToEnrol || payload.includes(cast.applicant.name)) open.push(name);
  }
  const isToldToEnrol = ({ payload }) => payload.includes("requires two-factor authentication");
  for (const name of namesIn(ACTIONS.filter(needsSession))) {
    const reply = await http.callAction(server, cookie, builtActions.get(name), {});
    if (!isToldToEnrol(reply)) open.push(name);
  }
  for (const { method, path } of OPERATIONS) {
    const request = { method, headers: { cookie, origin: server.url } };
    const reply = await fetchReply(`/api/v1${path.replace(/\{\w+\}/g, "1")}`, request);
    if (!isToldToEnrol(reply)) open.push(`${method} ${path}`);
  }
  expect(open).toEqual(["/second-factor", "second-factor#begin", "second-factor#confirm"]);
  expect((await http.callRoute(server, cast.admin, "GET /me", {})).answer).toBe("ok");
});

test("another site cannot call an action with a visitor's cookie", async () => {
  const action = builtActions.get("account/tokens#make");
  const from = async (origin) =>
    (await http.callAction(server, await cookieOf("hr"), action, { name: "Mine" }, origin)).answer;
  expect(await from("https://other.invalid")).toMatch(/^no result/);
  expect(await from("https://hr.example.com")).toBe("ok");
});

test("every route and action refuses a body over its limit", async () => {
  const body = { padding: "x".repeat(MAX_JSON_BYTES) };
  for (const { method, path } of OPERATIONS.filter((operation) => operation.body)) {
    const input = { at: [1, 1], body };
    const { answer } = await http.callRoute(server, cast.admin, `${method} ${path}`, input);
    expect(answer, path).toBe("413");
  }
  const form = { locale: "en", padding: "x".repeat(1024 * 1024) };
  const action = builtActions.get("public#switchLanguage");
  expect((await http.callAction(server, "", action, form)).answer).toMatch(/^no result/);
});

test("links in mail lead to the configured address, whatever a request claims", async () => {
  const { email } = cast.colleague;
  const action = builtActions.get("forgot-password#askForReset");
  expect((await http.callAction(server, "", action, { email })).answer).toBe("ok");
  await expect.poll(() => mail.received.some(({ text }) => text.includes("/reset/"))).toBe(true);
  const origins = mail.received.flatMap(({ text }) => text.match(/https?:\/\/[^/\s]+/g) ?? []);
  expect(new Set(origins)).toEqual(new Set(["https://hr.example.com"]));
});

test("after all that, no mail holds a secret, and the log holds no person either", () => {
  const foundIn = (text) => secrets.filter(({ pattern }) => pattern.test(text));
  expect(foundIn(JSON.stringify(mail.received))).toEqual([]);

  const log = server.output.stderr + server.output.stdout;
  expect(log).toContain('"path":"/invitation/*"');
  expect(foundIn(log)).toEqual([]);
  const people = CALLERS.flatMap((caller) => cast[caller] ?? []);
  const traces = [
    ...people.flatMap(({ name, email, token }) => [name, email, token]),
    cast.resetPath,
  ];
  expect(traces.filter((trace) => log.includes(trace))).toEqual([]);
});
