// How many of each main page the portal serves, against a bare Next page and another checkout.
import type { Bench, Figures, Measure } from "@/bench/measure";
import { startDemos } from "@/bench/pages/demos";
import { callFor, LIGHT_PAGE, MAIN_PAGES } from "@/bench/pages/main-pages";
import { verify } from "@/bench/support/database";
import { BROWSER_HEADERS, runClients, send, type Call } from "@/bench/support/http";
import { alternate, formatSummary, summarise, summariseRatio } from "@/bench/support/statistics";
import { startTextbook } from "@/bench/support/textbook";

const CLIENTS = 8;
const WARM_UP_ROUNDS = 5;
const ROUNDS = 9;
const REQUESTS = 48;
// So that its round lasts about as long as a page's.
const BARE_REQUESTS = 400;
const PAGES = { ...MAIN_PAGES, light: LIGHT_PAGE };

/** One page of one server. */
interface Side {
  htmlBytes: number;
  gzippedBytes: number;
  runRound(): Promise<number>;
}

interface Result extends Omit<Side, "runRound"> {
  /** Requests a second, in each round. */
  rates: number[];
}

const otherOf = (name: string): string => `${name} of the other checkout`;

async function sideOf(call: Call, requests = REQUESTS): Promise<Side> {
  const { body, bytesSent } = await send(call);
  return {
    htmlBytes: Buffer.byteLength(body),
    gzippedBytes: bytesSent,
    runRound: async () => (await runClients(CLIENTS, Array(requests).fill(call))).perSecond,
  };
}

async function race(sides: Map<string, Side>, bench: Bench): Promise<Map<string, Result>> {
  const { rounds = ROUNDS, report } = bench;
  const runners = Object.fromEntries([...sides].map(([name, side]) => [name, side.runRound]));
  report("warming up");
  await alternate(Math.min(WARM_UP_ROUNDS, rounds), runners);
  report("measuring");
  const rates = await alternate(rounds, runners);
  return new Map([...sides].map(([name, side]) => [name, { ...side, rates: rates[name] ?? [] }]));
}

function describe(label: string, result: Result, { print }: Bench): Figures {
  const { rates, htmlBytes, gzippedBytes } = result;
  const perSecond = summarise(rates);
  const [html, gzipped] = [htmlBytes, gzippedBytes].map((bytes) => bytes.toLocaleString("en"));
  print(label, `${formatSummary(perSecond, "/s")}, ${html} bytes of HTML, ${gzipped} gzipped`);
  return { perSecond, htmlBytes, gzippedBytes };
}

function compare(results: Map<string, Result>, bench: Bench): Figures {
  const bare = results.get("bare") as Result;
  const figures: Figures = { bare: describe("a bare dynamic Next page", bare, bench) };
  for (const [name, { label }] of Object.entries(PAGES)) {
    const today = results.get(name) as Result;
    const vsBare = summariseRatio(today.rates, bare.rates);
    const found: Figures = { ...describe(label, today, bench), vsBare };
    bench.print("  against the bare page", formatSummary(vsBare));

    const other = results.get(otherOf(name));
    if (other) {
      const vsOther = summariseRatio(today.rates, other.rates);
      Object.assign(found, { other: describe("  the other checkout's", other, bench), vsOther });
      bench.print("  against the other checkout's", formatSummary(vsOther));
    }
    figures[name] = found;
  }
  return figures;
}

export const pages: Measure = {
  runs: "always",
  async run(bench) {
    bench.report("making up the demo company, and building the bare page");
    const [today, other] = await startDemos(bench, "pages");
    const textbook = await startTextbook(today.databaseUrl);
    const bare = { url: `${textbook.url}/bare`, headers: BROWSER_HEADERS, shows: /<h1>Bare</ };

    const sides = new Map([["bare", await sideOf(bare, BARE_REQUESTS)]]);
    for (const [name, page] of Object.entries(PAGES)) {
      sides.set(name, await sideOf(await callFor(today, page)));
      if (other) sides.set(otherOf(name), await sideOf(await callFor(other, page)));
    }
    const figures = compare(await race(sides, bench), bench);
    await Promise.all([today.stop(), other?.stop(), textbook.stop()]);
    bench.print("countersign verify", await verify(today.databaseUrl));
    return { pages: figures };
  },
};
