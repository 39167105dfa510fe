// Two server processes on one database. Only the database can put these requests in order.
import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { database, db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { APPLICATION_TYPES } from "@/lib/forms/types";
import { addDays } from "@/lib/time/dates";
import { verifyDatabase } from "@/lib/verify/verify";
import { api } from "../support/api";
import { startServer, stopCommands } from "../support/command";
import { createCompany, createPerson, createTeam } from "../support/factories";
import { askForOneDay } from "../support/faults/crowded-day";
import { AMOUNT, BY_INVOICE, claimForm, INVOICE } from "../support/forms";
import { march } from "../support/leave";
import { monday, sampleDetails, today } from "../support/samples";
import { until } from "../support/until";

const BURST = 20;
const ROUNDS = 5;
const METRICS_TOKEN = randomUUID();
let servers, manager, hr;

const on = (n, person) => api(servers[n % 2], person);
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, n) => make(n)));
const statusesOf = (answers) => answers.map(({ status }) => status).sort();
const oneWinner = (status, losers) => [status, ...Array(losers).fill(409)];

async function filed(person, type = "leave", n = 0) {
  const details = sampleDetails(type, n);
  const { status, body } = await on(0, person).post("/applications", { type, details });
  expect(status).toBe(201);
  return body;
}

function send(n, person, verb, { id, version }, more = {}) {
  const body = { version, comment: "Because", ...more };
  return on(n, person).post(`/applications/${id}/${verb}`, body);
}

/** The keys of what each person has been told of this application, once the outbox is empty. */
async function toldOf({ id }, person) {
  await until("the outbox is worked", async () => (await db().outboxMessage.count()) === 0);
  const where = { applicationId: BigInt(id), recipientId: person.id };
  return (await db().notification.findMany({ where })).map(({ message }) => message.key);
}

/** A deadlock is retried, so only the servers' own count shows that there was none. */
async function deadlocksOf({ url }) {
  const headers = { authorization: `Bearer ${METRICS_TOKEN}` };
  const metrics = await (await fetch(`${url}/api/metrics`, { headers })).text();
  return Number(/^countersign_transaction_retries_total (\d+)/m.exec(metrics)[1]);
}

function filing() {
  test("twenty colleagues who ask for one day under a limit of two get exactly two", async () => {
    expect(await askForOneDay(servers, hr)).toEqual({ filed: 2, "409 limit_reached": 18 });
  });

  test.each(APPLICATION_TYPES)("a burst of twenty of %s gives one", async (type) => {
    const person = await createPerson({ manager, status: "probation" });
    await createPerson({ manager: person });
    const details = sampleDetails(type);
    const answers = await times(BURST, (n) =>
      on(n, person).post("/applications", { type, details }),
    );

    expect(statusesOf(answers)).toEqual(oneWinner(201, BURST - 1));
    const { id } = answers.find(({ status }) => status === 201).body;
    for (const { body } of answers.filter(({ status }) => status === 409)) {
      expect(body).toMatchObject({ code: "duplicate", existingId: id });
    }
    expect(await db().application.count({ where: { applicantId: person.id } })).toBe(1);
  });

  test("a burst with one key gives everyone the same receipt, and one notification", async () => {
    const person = await createPerson({ manager });
    const request = { type: "leave", details: sampleDetails("leave") };
    const headers = { "idempotency-key": randomUUID() };
    const answers = await times(BURST, (n) =>
      on(n, person).post("/applications", request, headers),
    );

    expect(statusesOf(answers)).toEqual(Array(BURST).fill(201));
    for (const { body } of answers) expect(body).toEqual(answers[0].body);
    expect(await toldOf(answers[0].body, manager)).toHaveLength(1);
  });

  test("of different people who onboard one ID number, one wins", async () => {
    const filers = await times(8, () => createPerson());
    await Promise.all(filers.map((filer) => createPerson({ manager: filer })));
    for (let round = 0; round < ROUNDS; round++) {
      const { idNumber } = sampleDetails("onboarding");
      const answers = await times(filers.length, (n) => {
        const details = { ...sampleDetails("onboarding"), idNumber };
        return on(n, filers[n]).post("/applications", { type: "onboarding", details });
      });
      expect(statusesOf(answers)).toEqual(oneWinner(201, filers.length - 1));
    }
  });

  test("one person's flood fails nobody else's request", async () => {
    const flooder = await createPerson({ manager });
    const others = await times(10, () => createPerson({ manager }));
    const request = { type: "leave", details: sampleDetails("leave") };
    const flood = times(200, (n) => on(n, flooder).post("/applications", request));
    const answers = await times(10, (n) => on(n, others[n]).post("/applications", request));

    expect(statusesOf(answers)).toEqual(Array(10).fill(201));
    expect(statusesOf(await flood).filter((status) => status === 201)).toHaveLength(1);
  });
}

function forms() {
  async function published(changes, code = `form-${randomUUID().slice(0, 8)}`) {
    expect((await on(0, hr).put(`/forms/${code}`, claimForm(changes))).status).toBe(200);
    return code;
  }
  const claim = (n, person, type, details = { invoice: "INV-1" }) =>
    on(n, person).post("/applications", { type, details });

  test.each([
    ["none", Array(10).fill(201)],
    ["one_open", oneWinner(201, 9)],
    ["once", oneWinner(201, 9)],
    [BY_INVOICE, oneWinner(201, 9)],
  ])("a burst of ten keeps the rule %j", async (duplicates, statuses) => {
    const [type, person] = [await published({ duplicates }), await createPerson({ manager })];
    expect(statusesOf(await times(10, (n) => claim(n, person, type)))).toEqual(statuses);
  });

  test("of ten people who claim one invoice, one gets it, until it is rejected", async () => {
    const type = await published({ duplicates: BY_INVOICE });
    const people = await times(10, () => createPerson({ manager }));
    for (let round = 0; round < 3; round++) {
      const answers = await times(10, (n) =>
        claim(n, people[n], type, { invoice: `${n % 3 ? "inv" : "INV"}${" ".repeat(n % 2)}7` }),
      );
      expect(statusesOf(answers)).toEqual(oneWinner(201, 9));
      const { body } = answers.find(({ status }) => status === 201);
      expect((await send(round, manager, "reject", body)).status).toBe(200);
    }
  });

  test("an amendment and a new claim do not both get one invoice", async () => {
    const type = await published({ duplicates: BY_INVOICE });
    const [one, other] = await times(2, () => createPerson({ manager }));
    const { body: open } = await claim(0, one, type);
    const { body: approved } = await send(0, manager, "approve", open);
    const details = { invoice: "INV-2" };
    const answers = await Promise.all([
      send(0, one, "amend", approved, { details }),
      claim(1, other, type, details),
    ]);
    expect(answers.filter(({ body }) => body.code === "duplicate")).toHaveLength(1);
  });

  test("while a form is published anew, each application fits the version that it keeps", async () => {
    const asksForAmount = (version) => version % 2 === 0;
    const type = await published();
    const people = await times(10, () => createPerson({ manager }));
    for (let version = 2; version <= 5; version++) {
      const fields = [INVOICE, { ...AMOUNT, required: asksForAmount(version) }];
      const [answers] = await Promise.all([
        times(10, (n) =>
          claim(n, people[n], type, { invoice: "A", ...(n < 5 && { amount: "1" }) }),
        ),
        published({ fields }, type),
      ]);
      for (const [n, { status, body }] of answers.entries()) {
        expect(n < 5 ? [201] : [201, 422]).toContain(status);
        if (status !== 201) continue;
        expect([version - 1, version]).toContain(body.form.version);
        expect(n < 5 || !asksForAmount(body.form.version)).toBe(true);
      }
      // The process that did not publish it knows the new version at once.
      const { body } = await claim(1, people[0], type, { invoice: "A", amount: "1" });
      expect(body.form.version).toBe(version);
    }
  });
}

function deciding() {
  /** Races two requests about a new application, with each side on each server in turn. */
  async function race(prepare, first, second, check) {
    for (let round = 0; round < ROUNDS; round++) {
      const person = await createPerson({ manager });
      const application = await prepare(person);
      const answers = await Promise.all([
        first(round, application, person),
        second(round + 1, application, person),
      ]);
      expect(statusesOf(answers)).toEqual([200, 409]);
      const { body } = await on(round, person).get(`/applications/${application.id}`);
      expect(body.events).toHaveLength(application.events.length + 1);
      expect(body.status).toBe(answers.find(({ status }) => status === 200).body.status);
      await check?.(body, person);
    }
  }
  const by = (who, verb, more) => (n, application, person) =>
    send(n, who() ?? person, verb, application, more);
  const applicant = () => undefined;
  const theManager = () => manager;
  const approved = async (person) => (await send(0, manager, "approve", await filed(person))).body;
  const toldOnce = async (application, person) =>
    expect(await toldOf(application, person)).toHaveLength(1);

  test("two people approve each other at once, without a deadlock", async () => {
    const [left, right] = await times(2, () => createPerson());
    const route = [{ approver: "people", people: [left.id, right.id] }];
    await on(0, hr).patch("/application-types/attendance_correction", { route });
    const before = await Promise.all(servers.map(deadlocksOf));
    for (let round = 0; round < 10; round++) {
      const [ofLeft, ofRight] = await Promise.all(
        [left, right].map((person) => filed(person, "attendance_correction", round)),
      );
      const answers = await Promise.all([
        send(0, left, "approve", ofRight),
        send(1, right, "approve", ofLeft),
      ]);
      expect(statusesOf(answers)).toEqual([200, 200]);
    }
    // Between a cluster's nodes, the outbox's workers are retried in the same way, and often.
    if (await transaction(async () => database().isCluster)) return;
    expect(await Promise.all(servers.map(deadlocksOf))).toEqual(before);
  });

  test("approve against withdraw", () =>
    race(filed, by(theManager, "approve"), by(applicant, "withdraw")));

  test("approve against return", () =>
    race(filed, by(theManager, "approve"), by(theManager, "return"), toldOnce));

  test("transfer against approve", () =>
    race(
      filed,
      by(theManager, "transfer", { approverId: hr.id }),
      by(theManager, "approve"),
      ({ status, waitingFor }) =>
        expect(waitingFor.map(({ name }) => name)).toEqual(status === "approved" ? [] : [hr.name]),
    ));

  test("a burst of reminders sends one", async () => {
    const person = await createPerson({ manager });
    const application = await filed(person);
    const answers = await times(BURST, (n) => send(n, person, "remind", application));
    expect(statusesOf(answers)).toEqual(oneWinner(200, BURST - 1));
    const told = await toldOf(application, manager);
    expect(told.filter((key) => key.endsWith(".reminded"))).toHaveLength(1);
  });

  test("two approvers of one step", async () => {
    const route = [{ approver: "people", people: [manager.id, hr.id] }];
    await on(0, hr).patch("/application-types/overtime", { route });
    const overtime = (person) => filed(person, "overtime");
    const theOther = () => hr;
    await race(overtime, by(theManager, "approve"), by(theOther, "approve"), toldOnce);
  });

  test("the approver against their stand-in", async () => {
    const deputy = await createPerson();
    const range = { from: addDays(today(), -1), to: addDays(today(), 1) };
    await on(0, manager).post("/stand-ins", { standInId: deputy.id, ...range });
    const theDeputy = () => deputy;
    await race(filed, by(theManager, "approve"), by(theDeputy, "reject"), toldOnce);
  });

  test("agreeing to a cancellation against its withdrawal", async () => {
    async function cancelling(person) {
      return (await send(1, person, "cancel", await approved(person))).body;
    }
    await race(cancelling, by(theManager, "approve"), by(applicant, "withdraw"));
  });

  test("approve against cancel: nothing unapproved is cancelled", () =>
    race(filed, by(theManager, "approve"), by(applicant, "cancel"), toldOnce));

  const twoDays = { details: { leaveType: "annual", from: monday(2), to: addDays(monday(2), 1) } };
  async function bookedOnce({ id, status, days }) {
    const where = { applicationId: BigInt(id) };
    const { _sum } = await db().leaveEntry.aggregate({
      where,
      _sum: { pending: true, used: true },
    });
    expect(_sum).toEqual({
      pending: 0,
      used: 0,
      [status === "approved" ? "used" : "pending"]: days * 480,
    });
  }

  test("amend against approve: nobody approves what they have not seen", () =>
    race(filed, by(applicant, "amend", twoDays), by(theManager, "approve"), (application) => {
      expect(application.days).toBe(application.status === "approved" ? 1 : 2);
      return bookedOnce(application);
    }));

  test("correct against cancel", () =>
    race(
      approved,
      by(() => hr, "correct", twoDays),
      by(applicant, "cancel"),
      (application) => {
        expect(application.days).toBe(application.cancelling ? 1 : 2);
        return bookedOnce(application);
      },
    ));

  test("agreeing to a change against its withdrawal", async () => {
    const amending = async (person) =>
      (await send(1, person, "amend", await approved(person), twoDays)).body;
    await race(amending, by(theManager, "approve"), by(applicant, "withdraw"), bookedOnce);
  });

  test("two sick notes over one holiday give its days back once", async () => {
    const policy = { name: "Sick leave", daysPerYear: null, approval: "none", replacesLeave: true };
    expect((await on(0, hr).put("/leave-types/sick", policy)).status).toBe(200);
    const days = (leaveType, first, last) => ({
      type: "leave",
      details: { leaveType, from: march(first), to: march(last) },
    });
    for (let round = 0; round < ROUNDS; round++) {
      const person = await createPerson({ manager });
      const holiday = (await on(0, person).post("/applications", days("annual", 0, 4))).body;
      await send(1, manager, "approve", holiday);
      const answers = await times(2, (n) =>
        on(round + n, person).post("/applications", days("sick", 1 + n, 2 + n)),
      );

      expect(statusesOf(answers)).toEqual([201, 409]);
      const { body } = await on(round, person).get(`/applications/${holiday.id}`);
      expect(body.days).toBe(3);
      await bookedOnce(body);
    }
  });

  test("a change of manager during a decision leaves one decider", async () => {
    const successor = await createPerson();
    for (let round = 0; round < ROUNDS; round++) {
      const person = await createPerson({ manager });
      const application = await filed(person);
      const [decision, change] = await Promise.all([
        send(round, manager, "approve", application),
        on(round + 1, hr).patch(`/employees/${person.id}`, { managerId: successor.id }),
      ]);
      const second = await send(round, successor, "approve", application);

      expect(change.status).toBe(200);
      expect(statusesOf([decision, second])).toEqual([200, 404]);
      await toldOnce(application, person);
    }
  });
}

const RACES = { filing, deciding, "a company's forms": forms };

/** Runs the races with one server process on each of two addresses, and then `more` tests. */
export function describeRaces(title, addresses, more, groups = Object.keys(RACES)) {
  describe(title, () => {
    const cast = { servers: [], newcomer: () => createPerson({ manager }) };
    beforeAll(async () => {
      await createCompany();
      ({ manager, hr } = await createTeam());
      const env = { COUNTERSIGN_METRICS_TOKEN: METRICS_TOKEN };
      servers = cast.servers = await Promise.all(
        addresses().map((DATABASE_URL) => startServer({ env: { ...env, DATABASE_URL } })),
      );
    });
    afterAll(async () => {
      await stopCommands();
      expect((await verifyDatabase()).faults).toEqual([]);
    });

    for (const group of groups) describe(group, RACES[group]);
    more?.(cast);
  });
}
