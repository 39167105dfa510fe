// Leave that is filed as a browser files it: through the form's server action, up to the receipt.
import type { Measure } from "@/bench/measure";
import { learnSubmission, type Applicant } from "@/bench/pages/leave-form";
import { withBrowser } from "@/bench/support/browser";
import { buildCompany, type Colleague } from "@/bench/support/company";
import { analyse, verify } from "@/bench/support/database";
import { runClients, type Load } from "@/bench/support/http";
import { queueOf, untilOutboxIsEmpty } from "@/bench/support/leave";
import { startPortal } from "@/bench/support/servers";
import { alternate, formatSummary, percentile, summarise } from "@/bench/support/statistics";
import { ensureBrowser, NO_BROWSER } from "@/e2e/support/browser";
import { sessionCookie } from "@/lib/auth/session-cookie";
import { startSession } from "@/lib/auth/sessions";
import { db } from "@/lib/db/client";

const CLIENTS = 8;
const WARM_UP_ROUNDS = 5;
const ROUNDS = 9;
const REQUESTS = 48;
const REQUESTS_ALONE = 15;
// For those who have no manager, and for the one whom Chromium files for.
const SPARE_PEOPLE = 10;

async function signIn({ id }: Colleague): Promise<Applicant> {
  const { name } = await db().employee.findUniqueOrThrow({ where: { id } });
  return { id, name, cookie: await sessionCookie(await startSession(db(), id)) };
}

async function requireOneLeaveEach(applicants: Applicant[]): Promise<void> {
  const applicantId = { in: applicants.map(({ id }) => id) };
  const filed = await db().application.findMany({ where: { applicantId, type: "leave" } });
  const people = new Set(filed.map((application) => application.applicantId));
  if (filed.length === applicants.length && people.size === applicants.length) return;
  throw new Error(`${applicants.length} receipts were shown, but ${filed.length} are stored.`);
}

export const receipt: Measure = {
  runs: "always",
  async run({ serverUrl, rounds = ROUNDS, report, print }) {
    if (!ensureBrowser()) {
      print("leave through its form", `not measured, since ${NO_BROWSER}`);
      return {};
    }
    const warmUpRounds = Math.min(WARM_UP_ROUNDS, rounds);
    const size = (warmUpRounds + rounds) * (REQUESTS + REQUESTS_ALONE) + SPARE_PEOPLE;
    report(`building a company of ${size}`);
    const { databaseUrl, people } = await buildCompany(serverUrl, "receipt", size);
    const nextPeople = queueOf(people);
    const portal = await startPortal(databaseUrl);
    const first = await signIn(nextPeople(1)[0] as Colleague);
    const submission = await withBrowser((browser) => learnSubmission(browser, portal.url, first));

    async function file(clients: number, requests: number): Promise<Load> {
      const applicants = await Promise.all(nextPeople(requests).map(signIn));
      const load = await runClients(clients, applicants.map(submission));
      await requireOneLeaveEach(applicants);
      await untilOutboxIsEmpty();
      return load;
    }
    const sides = { busy: () => file(CLIENTS, REQUESTS), alone: () => file(1, REQUESTS_ALONE) };
    report("warming up");
    await alternate(warmUpRounds, sides);
    await analyse(databaseUrl);
    report("measuring");
    const { busy, alone } = await alternate(rounds, sides);
    await portal.stop();

    const perSecond = summarise(busy.map((load) => load.perSecond));
    const medianMs = summarise(busy.map(({ times }) => percentile(times, 50)));
    const p95Ms = summarise(busy.map(({ times }) => percentile(times, 95)));
    const aloneMs = summarise(alone.map(({ times }) => percentile(times, 50)));
    print("leave through its form, up to the receipt", formatSummary(perSecond, "/s"));
    print(`  the median wait of ${CLIENTS} clients`, formatSummary(medianMs, " ms"));
    print("  their p95", formatSummary(p95Ms, " ms"));
    print("  the median wait of one client alone", formatSummary(aloneMs, " ms"));
    print("countersign verify", await verify(databaseUrl));
    return { receipt: { perSecond, medianMs, p95Ms, aloneMs } };
  },
};
