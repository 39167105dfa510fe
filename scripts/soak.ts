// `npm run soak`: the long history test. docs/running/reliability.md has the method.
import { Command, InvalidArgumentError, Option } from "commander";
import { groupBy } from "@/lib/base/group";
import { disconnect } from "@/lib/db/client";
import type { Dialect } from "@/lib/db/connection";
import { stopCommands } from "@/tests/support/command";
import { enterDatabase } from "@/tests/support/database";
import { planFaults, runFailover, runGalera, runHistory } from "@/tests/support/faults/scenarios";
import type { Report } from "@/tests/support/faults/trial";
import { startGalera } from "@/tests/support/galera";
import { setPatience } from "@/tests/support/until";
import { DIALECTS } from "./schema/schemas";

const DATABASES = [...DIALECTS, "galera" as const];
const VIOLATIONS_SHOWN = 10;
/** The failover is one fault, so it needs only this share of the operations. */
const FAILOVER_SHARE = 0.03;
/** A node takes long to rejoin, so it counts for several faults. */
const FAULTS_PER_NODE_KILLED = 5;
/** From this many operations on, it is a fault if some kind was never acknowledged. */
const LONG_RUN = 2_000;
const PATIENCE_MS = 15 * 60_000;
const GALERA_CACHE_MB = 256;

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

const {
  database,
  operations,
  faults: faultCount,
  seed,
} = new Command("npm run soak --")
  .addOption(new Option("--database <name>", "only this one").choices(DATABASES))
  .option("--operations <number>", "for each database", wholeNumber, 100_000)
  .option("--faults <number>", "for each database", wholeNumber, 50)
  .option("--seed <number>", "for the clients' choices", wholeNumber, 1)
  .parse()
  .opts<{ database?: Dialect | "galera"; operations: number; faults: number; seed: number }>();

function printReport(name: string, faults: string[], report: Report): void {
  const { violations, kinds, ...figures } = report;
  const unused = Object.keys(kinds)
    .filter((kind) => kinds[kind] === 0 && figures.operations >= LONG_RUN)
    .map((kind) => `${kind} was never acknowledged`);
  const found = Object.entries({ ...violations, kinds: unused }).flatMap(([check, lines]) =>
    lines.map((line) => `${check}: ${line}`),
  );
  const rows = {
    operations: figures.operations,
    acknowledged: figures.acknowledged,
    ...Object.fromEntries(Object.entries(kinds).map(([kind, count]) => [`  ${kind}`, count])),
    refused: figures.operations - figures.acknowledged,
    retries: figures.retries,
    mails: figures.mails,
    ...Object.fromEntries([...groupBy(faults, String)].map(([name, all]) => [name, all.length])),
    seconds: figures.seconds,
    violations: found.length,
  };
  console.log(`\n${name}, seed ${seed}`);
  for (const [label, figure] of Object.entries(rows)) {
    console.log(`  ${label.padEnd(26)}${figure.toLocaleString("en").padStart(8)}`);
  }
  for (const line of found.slice(0, VIOLATIONS_SHOWN)) console.log(`  ${line}`);
  if (found.length > 0) process.exitCode = 1;
}

// An orderly exit kills the private database servers, which Ctrl-C does not reach.
process.on("SIGINT", () => {
  void stopCommands();
  process.exit(130);
});

function showProgress(name: string): (fault: string, count: number) => void {
  const began = performance.now();
  return (fault, count) => {
    const seconds = Math.round((performance.now() - began) / 1000);
    console.error(`${name}, ${seconds} s, ${count} of ${operations} operations: ${fault}`);
  };
}

async function soakGalera(): Promise<void> {
  console.error("galera: starting three nodes and the servers");
  const kills = Math.ceil(faultCount / FAULTS_PER_NODE_KILLED);
  const cluster = await startGalera({ cacheMb: GALERA_CACHE_MB });
  try {
    await enterDatabase(cluster.nodes[0].url, "history");
    const onFault = showProgress("galera");
    const report = await runGalera(cluster, { seed, operations, kills, onFault });
    printReport("galera", Array<string>(kills).fill("node killed"), report);
  } finally {
    await disconnect();
    await cluster.discard();
  }
}

async function soak(dialect: Dialect): Promise<void> {
  const faults = planFaults(faultCount);
  const onFault = showProgress(dialect);
  console.error(`${dialect}: starting a database and the servers`);
  printReport(dialect, faults, await runHistory(dialect, { seed, operations, faults, onFault }));

  if (dialect !== "postgresql") return;
  console.error("postgresql: starting a primary, its standby and the servers");
  const report = await runFailover(seed, operations * FAILOVER_SHARE);
  printReport("postgresql with a standby", ["standby promoted"], report);
}

setPatience(PATIENCE_MS);
for (const name of database ? [database] : DATABASES) {
  await (name === "galera" ? soakGalera() : soak(name));
}
