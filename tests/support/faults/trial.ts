import { groupBy } from "@/lib/base/group";
import { disconnect } from "@/lib/db/client";
import { MailServer } from "../mail-server";
import { createCast } from "./cast";
import { staffNeededFor } from "./desk";
import { Fleet } from "./fleet";
import { judge, type Violations } from "./judge";
import { Load } from "./load";
import { KINDS } from "./workload";

export interface Plan {
  seed: number;
  /** At least this many are run. */
  operations: number;
  /** One server process is started on each. */
  databaseUrls: string[];
  /** Added to the servers' environment. */
  env?: Record<string, string>;
}

export interface Report {
  operations: number;
  acknowledged: number;
  /** How many of each kind were acknowledged. */
  kinds: Record<string, number>;
  retries: number;
  mails: number;
  seconds: number;
  violations: Violations;
}

/** Puts a new company in this process's database under load, lets `meddle` loose, and judges. */
export async function runTrial(
  { seed, operations, databaseUrls, env }: Plan,
  meddle?: (load: Load, fleet: Fleet) => Promise<void>,
): Promise<Report> {
  const cast = await createCast(staffNeededFor(operations));
  // This process's own connections are not on trial.
  await disconnect();
  const mail = await new MailServer().start();
  let fleet: Fleet | undefined;
  try {
    fleet = await Fleet.start(databaseUrls, { ...env, SMTP_URL: mail.url });
    const began = performance.now();
    const load = new Load(fleet, cast, seed);
    await fleet.allWrite();
    await meddle?.(load, fleet);
    await load.reach(operations);
    await load.stop();
    const seconds = Math.round((performance.now() - began) / 1000);

    const violations = await judge(load.history, cast, mail);
    const acknowledged = load.history.filter((entry) => entry.isAcknowledged);
    const byKind = groupBy(acknowledged, ({ kind }) => kind);
    return {
      operations: load.history.length,
      acknowledged: acknowledged.length,
      kinds: Object.fromEntries(KINDS.map((kind) => [kind, byKind.get(kind)?.length ?? 0])),
      retries: fleet.retries,
      mails: mail.received.length,
      seconds,
      violations: { ...violations, ...(fleet.failures.length > 0 && { servers: fleet.failures }) },
    };
  } catch (cause) {
    throw new Error(
      [`The run with seed ${seed} broke off.`, ...(fleet?.failures ?? [])].slice(0, 5).join("\n"),
      { cause },
    );
  } finally {
    await fleet?.stop();
    await Promise.all([mail.stop(), disconnect()]);
  }
}
