import { databaseUrl, type Dialect } from "@/lib/db/connection";
import { enterDatabase } from "../database";
import { startDatabaseRelay, type DatabaseRelay } from "../database-relay";
import type { GaleraCluster } from "../galera";
import { databaseAt } from "../scratch-database";
import { until } from "../until";
import type { Fleet } from "./fleet";
import { promote, startPair, startPrivateDatabase, type PrivateDatabase } from "./private-database";
import { runTrial, type Report } from "./trial";

const SERVERS = 3;
const COMMITS_PER_CUT = 5;

const throughOne = (): string[] => Array.from({ length: SERVERS }, databaseUrl);

interface Stage {
  fleet: Fleet;
  relay: DatabaseRelay;
  database: PrivateDatabase;
}

async function cutCommits(relay: DatabaseRelay, moment: "before" | "after"): Promise<void> {
  let cuts = 0;
  for (let n = 0; n < COMMITS_PER_CUT; n++) void relay.cutAtCommit(moment).then(() => cuts++);
  await until(`connections are cut ${moment} COMMIT`, () => cuts === COMMITS_PER_CUT);
}

const FAULTS = {
  "cut before COMMIT": ({ relay }) => cutCommits(relay, "before"),
  "cut after COMMIT": ({ relay }) => cutCommits(relay, "after"),
  "server killed": ({ fleet }, turn) => fleet.killAndReplace(turn),
  async "database killed"({ database, relay }) {
    await database.kill();
    await database.start();
    relay.pointAt(database.url);
  },
  async "connections silenced"({ relay, fleet }) {
    const { retries } = fleet;
    relay.silence();
    await until("a server gives up on a silent connection", () => fleet.retries > retries);
  },
} satisfies Record<string, (stage: Stage, turn: number) => Promise<void>>;

export type Fault = keyof typeof FAULTS;

const CUTS: Fault[] = ["cut before COMMIT", "cut after COMMIT"];
const ROUND: Fault[] = [...CUTS, "server killed", "database killed", ...CUTS];

/** A restart takes seconds, so there are more cuts. Silence takes most of a minute, so it comes once. */
export function planFaults(count: number): Fault[] {
  return Array.from({ length: count }, (_, n) =>
    n === 4 ? "connections silenced" : (ROUND[n % ROUND.length] as Fault),
  );
}

/** Points this process, and so the servers that it starts, at that database through a relay. */
async function behindRelay(
  { url }: PrivateDatabase,
  run: (relay: DatabaseRelay) => Promise<Report>,
): Promise<Report> {
  const relay = await startDatabaseRelay(url);
  try {
    await enterDatabase(relay.url, "history");
    return await run(relay);
  } finally {
    relay.cut();
  }
}

export interface HistoryPlan {
  seed: number;
  operations: number;
  faults: Fault[];
  onFault?(fault: Fault, operationsSoFar: number): void;
}

/** Spreads the faults evenly over the operations. Every server must write again after each. */
export async function runHistory(dialect: Dialect, plan: HistoryPlan): Promise<Report> {
  const { seed, operations, faults, onFault } = plan;
  const database = await startPrivateDatabase(dialect);
  return behindRelay(database, (relay) =>
    runTrial({ seed, operations, databaseUrls: throughOne() }, async (load, fleet) => {
      for (const [index, fault] of faults.entries()) {
        await load.reach((operations * (index + 1)) / (faults.length + 1));
        onFault?.(fault, load.history.length);
        await FAULTS[fault]({ fleet, relay, database }, seed + Math.floor(index / ROUND.length));
        await fleet.allWrite();
      }
      await load.reachEverydayKinds();
    }),
  ).finally(database.discard);
}

/** Kills the primary halfway. The servers meet the standby before it is promoted, and after. */
export async function runFailover(seed: number, operations: number): Promise<Report> {
  const { primary, standby } = await startPair();
  return behindRelay(primary, (relay) =>
    runTrial({ seed, operations, databaseUrls: throughOne() }, async (load, fleet) => {
      await load.reach(operations / 2);
      await primary.kill();
      relay.pointAt(standby.url);
      const { retries } = fleet;
      await until("the standby has turned writes away", () => fleet.retries > retries + 50);
      await promote(standby);
      await fleet.allWrite();
    }),
  ).finally(() => Promise.all([primary.discard(), standby.discard()]));
}

interface GaleraPlan {
  seed: number;
  operations: number;
  kills: number;
  onFault?(fault: string, operationsSoFar: number): void;
}

/**
 * Each server writes to a node of its own. While that is dead, its relay leads to the first node, as
 * a balancer would. This process's database must be on the first node, which is never killed.
 */
export async function runGalera({ nodes }: GaleraCluster, plan: GaleraPlan): Promise<Report> {
  const { seed, operations, kills, onFault } = plan;
  const { pathname } = new URL(databaseUrl());
  const relays = await Promise.all(
    nodes.map((node) => startDatabaseRelay(databaseAt(node.url, pathname))),
  );
  const databaseUrls = relays.map((relay) => relay.url);
  const share = operations / (2 * kills + 1);

  return runTrial({ seed, operations, databaseUrls }, async (load, fleet) => {
    for (let kill = 0; kill < kills; kill++) {
      const position = kill % 2 === 0 ? 2 : 1;
      const [node, relay] = [nodes[position], relays[position] as DatabaseRelay];
      await load.reach(share * (2 * kill + 1));
      onFault?.("node killed", load.history.length);
      await node.kill();
      relay.pointAt(nodes[0].url);
      await fleet.allWrite();

      await load.reach(share * (2 * kill + 2));
      onFault?.("node started again", load.history.length);
      await node.start();
      relay.pointAt(node.url);
      relay.cut();
      await relay.mend();
      await fleet.allWrite();
    }
    await load.reachEverydayKinds();
  }).finally(() => relays.forEach((relay) => relay.cut()));
}
