// `npm run bench`. docs/running/performance.md has the method and the figures.
import { existsSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { resolve } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { disconnect } from "@/lib/db/client";
import type { Dialect } from "@/lib/db/connection";
import { DIALECTS } from "@/scripts/schema/schemas";
import type { Figures, Measure } from "./measure";
import { files } from "./measures/files";
import { growth, scale } from "./measures/growth";
import { memory } from "./measures/memory";
import { pages } from "./measures/pages";
import { phone } from "./measures/phone";
import { plans } from "./measures/plans";
import { flood } from "./measures/flood";
import { receipt } from "./measures/receipt";
import { scripts } from "./measures/scripts";
import { start } from "./measures/start";
import { submit } from "./measures/submit";
import { workers } from "./measures/workers";
import { openDatabaseServer } from "./support/database";

const LABEL_WIDTH = 52;

const MEASURES: Record<string, Measure> = {
  submit,
  pages,
  receipt,
  phone,
  flood,
  workers,
  scripts,
  start,
  files,
  growth,
  plans,
  memory,
  scale,
};

interface Options {
  json?: boolean;
  all?: boolean;
  only?: string[];
  database: Dialect;
  server?: string;
  against?: string;
  rounds?: number;
}

function oddNumber(text: string): number {
  if (/^\d*[13579]$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give an odd number, so that one round is the median.");
}

function builtCheckout(folder: string): string {
  if (existsSync(resolve(folder, "dist/countersign.js"))) return resolve(folder);
  throw new InvalidArgumentError("Run `npm ci` and `npm run build` in that folder first.");
}

const options = new Command("npm run bench --")
  .option("--json", "end with one line of JSON that holds every figure")
  .option("--all", "add the slow measures")
  .addOption(new Option("--only <measures...>", "only these").choices(Object.keys(MEASURES)))
  .addOption(new Option("--database <name>").choices(DIALECTS).default("postgresql"))
  .option("--server <url>", "make the databases on this server, in place of a private one")
  .option("--against <folder>", "compare the pages with another checkout's", builtCheckout)
  .option("--rounds <number>", "how many rounds the measures of pages take", oddNumber)
  .parse()
  .opts<Options>();

function isChosen([name, { runs }]: [string, Measure]): boolean {
  if (options.only) return options.only.includes(name);
  return runs === "always" || (runs === "with all" && options.all === true);
}

function print(label: string, result: string): void {
  console.log(`${label.padEnd(LABEL_WIDTH)} ${result}`);
}

// An orderly exit ends the servers that were started, which Ctrl-C does not reach.
process.on("SIGINT", () => process.exit(130));

const server = await openDatabaseServer(options.database, options.server);
const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`;
const figures: Figures = { machine, database: server.version };
print("machine", machine);
print("database", server.version);
const { against, rounds } = options;
try {
  for (const [name, measure] of Object.entries(MEASURES).filter(isChosen)) {
    const report = (step: string): void => console.error(`${name}: ${step}`);
    Object.assign(
      figures,
      await measure.run({ serverUrl: server.url, against, rounds, report, print }),
    );
  }
} finally {
  await disconnect();
  await server.close();
}
if (options.json) console.log(JSON.stringify(figures));
