import { setTimeout as sleep } from "node:timers/promises";
import { AT_ONCE } from "@/lib/core/enqueue";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { listBalances } from "@/lib/leave/balances";
import { LEASE_MS } from "@/lib/outbox/claim";
import { verifyDatabase } from "@/lib/verify/verify";
import { refreshed } from "../factories";
import { march } from "../leave";
import type { MailServer } from "../mail-server";
import { until } from "../until";
import { STUDY, type Cast } from "./cast";
import { checkOutcomes, checkUndoing, checkVersions, loadEvents } from "./check-history";
import { checkMail, checkNotices } from "./check-notices";
import { checkRecounts, checkTerms } from "./check-terms";
import type { Entry } from "./load";

// Counting a long queue without a pause would slow the servers that work through it.
const LONG_QUEUE = 500;
const COUNTING_PAUSE_MS = 1_000;

/** What each check found wrong. */
export type Violations = Record<string, string[]>;

/** Makes due now whatever would wait for longer than that. */
function hurryOutbox(waitMs: number): Promise<unknown> {
  const where = { availableAt: { gt: new Date(Date.now() + waitMs) } };
  return transaction((tx) =>
    tx.outboxMessage.updateMany({ where, data: { availableAt: AT_ONCE } }),
  );
}

/** The servers empty it, for as long as they make headway. */
async function emptyOutbox(): Promise<void> {
  // Leases that killed servers held are ended now, and not in half a minute.
  await until("the leases are ended", () => hurryOutbox(0));
  for (let left = Infinity; left > 0;) {
    ({ left } = await until(`the outbox has fewer than ${left} messages`, async () => {
      const count = await db().outboxMessage.count();
      if (count < left) return { left: count };
      // What failed again and again under load would be tried next in a quarter of an hour.
      await hurryOutbox(LEASE_MS);
    }));
    if (left > LONG_QUEUE) await sleep(COUNTING_PAUSE_MS);
  }
}

/** Where the terms have changed, `verify` still finds a request that overdrew. */
async function checkBalances({ staff, shiftWorkers }: Cast): Promise<string[]> {
  const faults: string[] = [];
  for (const person of staff.filter((one) => !shiftWorkers.includes(one))) {
    const balances = await listBalances(await refreshed(person), person.id, march(0));
    for (const { leaveType, available } of balances) {
      if (leaveType === STUDY) continue;
      if ((available ?? 0) < 0) faults.push(`person ${person.id} has ${available} of ${leaveType}`);
    }
  }
  return faults;
}

/** Only the checks that found something are in the answer. */
export async function judge(history: Entry[], cast: Cast, mail: MailServer): Promise<Violations> {
  await emptyOutbox();
  const events = await loadEvents();
  const found = {
    outcomes: [...(await checkOutcomes(history, events)), ...(await checkUndoing(history))],
    versions: checkVersions(history, events),
    notifications: await checkNotices(history, events),
    mail: await checkMail(mail, cast.readers),
    terms: await checkTerms(history, events, cast),
    recounts: await checkRecounts(cast),
    balances: await checkBalances(cast),
    verify: (await verifyDatabase()).faults.map(({ fault }) => fault),
  };
  return Object.fromEntries(Object.entries(found).filter(([, faults]) => faults.length > 0));
}
