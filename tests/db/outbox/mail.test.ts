import { beforeEach, expect, test, vi } from "vitest";
import { hashToken } from "@/lib/auth/tokens";
import { enqueue } from "@/lib/core/enqueue";
import { notify } from "@/lib/core/notify";
import { db } from "@/lib/db/client";
import { readMailStatus, readPersonMailStatus, sendTestMail } from "@/lib/mail/status";
import { readMailPreferences, saveMailPreferences } from "@/lib/notifications/preferences";
import { changeEmployee } from "@/lib/organisation/change-employee";
import { discardFailure, listFailures, retryFailures } from "@/lib/worker/failures";
import { drainOutbox } from "@/lib/worker/work";
import { file } from "@/tests/support/applications";
import {
  createCompany,
  createPerson,
  createTeam,
  refreshed,
  type TestPerson,
} from "@/tests/support/factories";
import { INVOICE, publish } from "@/tests/support/forms";
import { minutesFromNow, startMailServer, toldTo } from "@/tests/support/outbox";
import { act, fileTrip, THE_TRIP, TRIP } from "./trips";

let employee: TestPerson, manager: TestPerson, hr: TestPerson, admin: TestPerson;

beforeEach(async () => {
  await createCompany();
  ({ employee, manager, hr, admin } = await createTeam());
});

test("mail is in the reader's language, links to the application and keeps its reason out", async () => {
  const server = await startMailServer();
  await db().employee.update({ where: { id: employee.id }, data: { locale: "zh" } });
  const id = await fileTrip(employee);
  await act(manager, id, "approve");
  await drainOutbox();

  const [asked] = server.mailTo(manager);
  expect(asked?.subject).toBe(`Emma Employee’s ${THE_TRIP} is waiting for your decision`);
  expect(asked?.text).toContain(`https://hr.example.com/applications/${id}`);
  expect(server.mailTo(employee)[0]?.subject).toMatch(/^你的出差申请（.*3月1日至3月3日）已批准$/);
  expect(server.received).toHaveLength(2);
  expect(JSON.stringify(server.received)).not.toContain(TRIP.purpose);
});

test("a name stays text in the headers and the body", async () => {
  const server = await startMailServer();
  const name = `<b>Bo</b>, "x" <other@example.com>`;
  const boss = await createPerson({ name });
  await fileTrip(await createPerson({ name, manager: boss }));
  await drainOutbox();

  expect(server.received).toMatchObject([{ to: boss.email }]);
  expect(server.received[0]?.subject).toContain(name);
  expect(server.received[0]?.html).not.toContain("<b>");
});

test("a form's name stays text, and its labels and answers stay out", async () => {
  const server = await startMailServer();
  const name = `<b>Gifts</b> & {type} 'x'`;
  const type = await publish(hr, { name, fields: [{ ...INVOICE, label: "<i>Private label" }] });
  const { id } = await file(employee, type, { invoice: "<i>Private answer" });
  await act(manager, BigInt(id), "approve");
  await drainOutbox();

  expect(server.received).toHaveLength(2);
  for (const { subject, text, html } of server.received) {
    expect(subject).toContain(name);
    expect(text).toContain(name);
    expect(html).toContain("&#60;b&#62;Gifts&#60;/b&#62; &#38; {type}");
    expect(html).not.toContain("<b>");
  }
  expect(JSON.stringify(server.received)).not.toContain("Private");
});

test.each([
  ["HR <hr@example.com>", "HR"],
  ['"Acme, \\"People\\"" <hr@example.com>', 'Acme, "People"'],
  ["人事部 <hr@example.com>", "人事部"],
  ["hr@example.com", "Acme"],
])(
  "SMTP_FROM=%s puts the name in the header, and only the address in the envelope",
  async (from, name) => {
    const server = await startMailServer();
    vi.stubEnv("SMTP_FROM", from);
    await sendTestMail(admin);
    const address = "hr@example.com";
    expect(server.received).toMatchObject([{ envelopeFrom: address, from: { name, address } }]);
    expect(await readMailStatus(admin)).toMatchObject({ sender: address, senderName: name });
  },
);

test("someone who switches a kind of mail off still sees it in the portal", async () => {
  const server = await startMailServer();
  await saveMailPreferences(manager, { ...(await readMailPreferences(manager)), approvals: false });
  await act(employee, await fileTrip(employee), "comment", { comment: "Urgent" });
  await drainOutbox();

  expect(await toldTo(manager)).toHaveLength(2);
  expect(server.received).toMatchObject([{ subject: expect.stringContaining("commented") }]);
});

test("with no mail server set, people are told in the portal and nothing piles up", async () => {
  await fileTrip(employee);
  await drainOutbox();
  expect(await toldTo(manager)).toHaveLength(1);
  expect(await db().outboxMessage.count()).toBe(0);
});

test("mail waits while the server is down, and arrives once when it is back", async () => {
  const server = await startMailServer();
  await server.stop();
  await fileTrip(employee);
  await drainOutbox();
  await drainOutbox(minutesFromNow(1));

  expect(await toldTo(manager)).toHaveLength(1);
  expect((await listFailures(admin, {})).items).toMatchObject([
    { kind: "mail", target: manager.email, attempts: 2, state: "postponed" },
  ]);
  await server.start();
  await drainOutbox();
  expect(server.received).toHaveLength(0);
  await drainOutbox(minutesFromNow(2));
  expect(server.mailTo(manager)).toHaveLength(1);
  expect((await listFailures(admin, {})).items).toEqual([]);
});

test("mail to a refused address waits for an admin, and holds up no other", async () => {
  const server = await startMailServer();
  const stranger = await createPerson();
  server.unknown.add(manager.email).add(stranger.email);
  for (const boss of [manager, stranger, hr]) await fileTrip(await createPerson({ manager: boss }));
  await drainOutbox();

  expect(server.received).toMatchObject([{ to: hr.email }]);
  const { items } = await listFailures(admin, {});
  const stopped = { state: "stopped", failure: expect.stringContaining("550 No such mailbox") };
  expect(items).toMatchObject([stopped, stopped]);

  server.unknown.clear();
  await discardFailure(admin, BigInt(items[1]?.id ?? 0));
  await retryFailures(admin);
  await drainOutbox();
  expect(server.received.map((mail) => mail.to)).toEqual([hr.email, manager.email]);
});

test("an invitation's link is made when it is sent, and none is left from failed attempts", async () => {
  const server = await startMailServer();
  await server.stop();
  await enqueue(db(), "account.link", { personId: String(employee.id), purpose: "invitation" });
  await drainOutbox();
  expect(await db().accountLink.count()).toBe(0);

  await server.start();
  await drainOutbox(minutesFromNow(1));
  const [, token = ""] = /\/invitation\/(\S+)/.exec(server.mailTo(employee)[0]?.text ?? "") ?? [];
  expect(await db().accountLink.findMany()).toMatchObject([
    { employeeId: employee.id, tokenHash: hashToken(token) },
  ]);
});

test("someone who has joined is sent a reset but no invitation, and a leaver neither", async () => {
  const server = await startMailServer();
  const leaver = await createPerson({ status: "left" });
  await db().user.update({ where: { id: employee.id }, data: { passwordHash: "chosen" } });
  for (const { id } of [employee, leaver]) {
    for (const purpose of ["invitation", "reset"] as const) {
      await enqueue(db(), "account.link", { personId: String(id), purpose });
    }
  }
  await drainOutbox();
  expect(server.received).toMatchObject([
    { to: employee.email, subject: "Reset your password at Acme" },
  ]);
});

test("a test message goes to the admin, or says why it cannot", async () => {
  const server = await startMailServer();
  expect(await sendTestMail(admin)).toEqual({ sentTo: admin.email });
  expect(server.mailTo(admin)).toHaveLength(1);
  expect((await readMailStatus(await refreshed(admin))).testedAt).not.toBeNull();

  await server.stop();
  await expect(sendTestMail(admin)).rejects.toMatchObject({ reason: { key: "mail.test.failed" } });
});

test("a test message that is asked for again with its key is sent once", async () => {
  const server = await startMailServer();
  for (const key of ["first", "first", "second"]) {
    expect(await sendTestMail(admin, key)).toEqual({ sentTo: admin.email });
  }
  expect(server.mailTo(admin)).toHaveLength(2);
  expect(await db().auditEvent.count({ where: { kind: "delivery.mail_tested" } })).toBe(2);
});

test("the mail page never shows the server's password", async () => {
  vi.stubEnv("SMTP_URL", "smtps://portal:hunter2@mail.example.com:465");
  const status = await readMailStatus(admin);
  expect(status.server).toBe("mail.example.com:465");
  expect(JSON.stringify(status)).not.toContain("hunter2");
});

test("only admins see and act on what is failing", async () => {
  const attempts = [
    () => listFailures(hr, {}),
    () => retryFailures(hr),
    () => discardFailure(hr, 1n),
    () => readMailStatus(hr),
    () => sendTestMail(hr),
  ];
  for (const attempt of attempts) {
    await expect(attempt()).rejects.toMatchObject({ code: "forbidden" });
  }
});

function invite({ id }: TestPerson) {
  return enqueue(db(), "account.link", { personId: String(id), purpose: "invitation" });
}

test("a corrected address gets one invitation and the mail it missed, and is blamed for nothing", async () => {
  const server = await startMailServer();
  server.unknown.add(employee.email).add(manager.email);
  await invite(employee);
  await invite(manager);
  await notify(db(), employee.id, { key: "mail.test.subject" }, "/");
  await drainOutbox();

  const corrected = { email: "corrected@example.com" };
  await changeEmployee(hr, employee.id, corrected);
  expect((await listFailures(admin, {})).items).toMatchObject([{ target: manager.email }]);
  await drainOutbox();
  await retryFailures(admin);
  await drainOutbox();
  const subjects = server.mailTo(corrected).map((mail) => mail.subject);
  expect(subjects.sort()).toEqual(["Mail from Countersign works", "Your account at Acme"]);
});

test("an invitation that was still waiting gives way to the one for the corrected address", async () => {
  const server = await startMailServer();
  await invite(employee);
  await changeEmployee(hr, employee.id, { email: "corrected@example.com" });
  await drainOutbox();
  expect(server.received).toMatchObject([{ to: "corrected@example.com" }]);
});

test.each([
  [{ state: "ok" }, {}],
  [{ state: "refused", reply: "550 No such user" }, { recipient: () => "550 No such user" }],
  [{ state: "paused" }, { recipient: () => "554 5.7.1 Relay access denied" }],
  [{ state: "failing" }, { recipient: () => "451 Try again later" }],
])("HR learns what became of a person's mail: %o", async (status, refusals) => {
  const server = await startMailServer();
  server.refuses = refusals;
  await invite(employee);
  expect(await readPersonMailStatus(hr, employee.id)).toEqual({ state: "sending" });
  await drainOutbox();
  expect(await readPersonMailStatus(hr, employee.id)).toEqual(status);
  await expect(readPersonMailStatus(manager, employee.id)).rejects.toMatchObject({
    code: "forbidden",
  });
});
