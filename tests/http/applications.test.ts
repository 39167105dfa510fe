import { beforeAll, expect, test } from "vitest";
import { MAX_JSON_BYTES } from "@/lib/api/body";
import { openApiDocument } from "@/lib/api/openapi";
import { MAX_ATTACHMENT_BYTES } from "@/lib/attachments/limits";
import { APPLICATION_TYPES } from "@/lib/forms/types";
import { api } from "../support/api";
import { countersign, startServer } from "../support/command";
import { db } from "@/lib/db/client";
import { createCompany, createPerson, createTeam } from "../support/factories";
import { sampleDetails } from "../support/samples";

let server, employee, manager, hr;
const leave = { type: "leave", details: sampleDetails("leave") };

function postBytes(path, body, person = employee) {
  const headers = { authorization: `Bearer ${person.token}` };
  return fetch(`${server.url}/api/v1${path}`, { method: "POST", headers, body });
}

beforeAll(async () => {
  await createCompany();
  ({ employee, manager, hr } = await createTeam());
  server = await startServer();
});

test("an application goes from filing to cancellation by its verbs", async () => {
  const person = await createPerson({ manager });
  let { body: application } = await api(server, person).post("/applications", leave);
  expect(application).toMatchObject({ applicantId: String(person.id), days: 1, version: 1 });

  const statuses = [];
  for (const [who, verb, rest] of [
    [manager, "return", { comment: "Take the morning only" }],
    [person, "resubmit", { details: { ...leave.details, toHalf: "am" } }],
    [manager, "approve"],
    [person, "cancel"],
    [manager, "approve"],
  ]) {
    const path = `/applications/${application.id}/${verb}`;
    const answer = await api(server, who).post(path, { version: application.version, ...rest });
    application = answer.body;
    statuses.push(application.status);
  }
  expect(statuses).toEqual(["returned", "pending", "approved", "approved", "cancelled"]);

  const done = await api(server, manager).get("/applications?view=done&status=cancelled");
  expect(done.body).toMatchObject({ items: [{ id: application.id, days: 0.5 }], nextCursor: null });
  const audit = await api(server, hr).get(`/audit-events?applicationId=${application.id}&limit=2`);
  expect(audit.body.items.map(({ kind }) => kind)).toEqual([
    "application.cancelled",
    "application.cancellation_requested",
  ]);
  expect((await api(server, manager).get("/audit-events")).status).toBe(403);
});

test.each(APPLICATION_TYPES)(
  "the answer to filing %s is what a replay reads back",
  async (type) => {
    const person = await createPerson({ manager, status: "probation" });
    // Onboarding is for those who manage someone.
    await createPerson({ manager: person });
    const request = { type, details: sampleDetails(type) };
    const post = () =>
      api(server, person).post("/applications", request, { "idempotency-key": type });
    const [first, replay] = [await post(), await post()];
    expect([first.status, replay.status]).toEqual([201, 201]);
    expect(JSON.stringify(replay.body)).toBe(JSON.stringify(first.body));
  },
);

test("invalid details are named by field, in the caller's language", async () => {
  const details = { from: "2027-02-30", to: "2027-03-01", reason: "a\u0000b", colour: "red" };
  const request = { type: "leave", details };
  const { status, body } = await api(server, employee).post("/applications", request);
  expect([status, body.code]).toEqual([422, "invalid"]);
  expect(Object.keys(body.errors).sort()).toEqual(["colour", "from", "leaveType", "reason"]);

  const chinese = { "accept-language": "zh-CN,zh;q=0.9" };
  const translated = await api(server, employee).post("/applications", request, chinese);
  expect(translated.body.errors.leaveType).toBe("此项为必填。");
});

test.each([
  ["{", 400, "malformed"],
  ["[]", 422, "invalid"],
  ["null", 422, "invalid"],
  [JSON.stringify({ ...leave, padding: "x".repeat(MAX_JSON_BYTES) }), 413, "too_large"],
])("body %# is refused with a problem document", async (body, status, code) => {
  const response = await postBytes("/applications", body);
  expect(response.headers.get("content-type")).toBe("application/problem+json");
  expect(await response.json()).toMatchObject({ status, code });
});

test.each(["/applications/0", "/applications/x", `/applications/${"9".repeat(19)}`, "/nothing"])(
  "%s is not found",
  async (path) => {
    expect((await api(server, hr).get(path)).body).toMatchObject({
      status: 404,
      code: "not_found",
    });
  },
);

test("without a good token, nothing but the API's description is served", async () => {
  expect((await api(server).get("/applications")).status).toBe(401);
  expect((await api(server, { token: "guess" }).post("/applications", leave)).status).toBe(401);
  const { body } = await api(server).get("/openapi.json");
  expect(body).toEqual(JSON.parse(JSON.stringify(openApiDocument())));
});

test("an attachment keeps its name in the header, and has a limit", async () => {
  const pdf = (size) => Buffer.alloc(size).fill("%PDF-1.7\n", 0, 9);
  const name = encodeURIComponent('假条"; x=1.pdf');
  const { id } = await (
    await postBytes(`/attachments?name=${name}`, pdf(MAX_ATTACHMENT_BYTES))
  ).json();
  const { headers, body } = await api(server, employee).get(`/attachments/${id}`);
  expect(body).toHaveLength(MAX_ATTACHMENT_BYTES);
  expect(headers.get("content-disposition")).toBe(`inline; filename*=UTF-8''${name}`);
  expect((await postBytes("/attachments", pdf(MAX_ATTACHMENT_BYTES + 1))).status).toBe(413);
});

test("verify passes a live database, and fails one with a fault", async () => {
  expect(await countersign(["verify"])).toMatchObject({ code: 0 });
  await db().inboxEntry.deleteMany();
  const { code, stdout } = await countersign(["verify"]);
  expect(code).toBe(1);
  expect(stdout).toMatch(/^FAULT {2}approvers: leave #\d+/m);
});
