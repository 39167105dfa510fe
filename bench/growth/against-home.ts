// HR's reads that have the most history behind them, each against their own home page.
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { nameOf } from "@/bench/history/names";
import {
  alternate,
  percentile,
  rounded,
  summarise,
  summariseRatio,
  type Summary,
} from "@/bench/support/statistics";
import { translate } from "@/lib/i18n/translate";
import type { Site } from "./site";
import { LISTED_APPLICATION, page, surnameOf, type Visit } from "./visits";

const ROUNDS = 5;
const TURNS_PER_ROUND = 9;
const NO_MATCH = new RegExp(`>${translate("en", { key: "forms.list.noMatchTitle" })}<`);

function list(queryOf: (turn: number) => string, shows = LISTED_APPLICATION): Visit {
  return page("busiestHr", (turn) => `/approvals?${queryOf(turn)}`, shows);
}

const READS: Record<string, Visit> = {
  home: page("busiestHr", () => "/", /href="\/leave\?type=annual"/),
  "the leave report's page": page("busiestHr", () => "/reports", /role="status"/),
  "everyone's balances": page("busiestHr", () => "/balances", /href="\/leave\?person=/),
  // The company has plenty of each. This person decided none, or only years ago.
  "Done, of a type with no match": list(() => "view=done&type=leave", NO_MATCH),
  "Done, of a status with no match": list(() => "view=done&status=cancelled", NO_MATCH),
  "Done, of a type from long ago": list(() => "view=done&type=regularization"),
  "Done, of a surname": list((turn) => `view=done&q=${surnameOf(turn)}`),
  "a rare search": list((turn) => `view=all&q=${encodeURIComponent(nameOf(100 + turn).name)}`),
  "a common search": list(() => "view=all&q=b"),
  "a search with no match": list(() => "view=all&q=nobody", NO_MATCH),
};

/** The median in milliseconds, and that divided by home's in the same round. */
export interface AgainstHome {
  ms: Summary;
  ratio: Summary;
}

/** The reads take turns request by request, so that whatever disturbs one disturbs all. */
async function mediansOfRound(site: Site, round: number): Promise<Record<string, number>> {
  const sides = Object.entries(READS).map(([name, visit]) => {
    let turn = round * TURNS_PER_ROUND;
    return [name, () => visit(site, turn++)] as const;
  });
  const times = await alternate(TURNS_PER_ROUND, Object.fromEntries(sides));
  return Object.fromEntries(Object.entries(times).map(([name, ms]) => [name, percentile(ms, 50)]));
}

export async function compareWithHome(site: Site): Promise<Record<string, AgainstHome>> {
  // The first round only warms up.
  await mediansOfRound(site, 0);
  const rounds: Record<string, number>[] = [];
  while (rounds.length < ROUNDS) rounds.push(await mediansOfRound(site, rounds.length + 1));

  const timesOf = (name: string): number[] => rounds.map((round) => round[name] ?? NaN);
  return Object.fromEntries(
    Object.keys(READS).map((name) => [
      name,
      { ms: summarise(timesOf(name)), ratio: summariseRatio(timesOf(name), timesOf("home")) },
    ]),
  );
}

export interface ReportTimes {
  ms: number;
  progressLines: number;
  /** The longest that the reader's progress bar stands still. */
  longestSilenceMs: number;
}

/** Asks for the leave report's figures as its page does, and notes when each line arrives. */
export async function timeLeaveReport({ server, visitors }: Site): Promise<ReportTimes> {
  const began = performance.now();
  const { body } = await fetch(`${server.url}/api/v1/reports/leave`, {
    headers: { accept: "application/x-ndjson", cookie: visitors.busiestHr[0]?.cookie ?? "" },
  });
  const lines: { text: string; at: number }[] = [];
  for await (const text of createInterface(Readable.from(body ?? []))) {
    lines.push({ text, at: performance.now() - began });
  }
  const last = lines.at(-1);
  if (!last?.text.startsWith('{"result"')) throw new Error(`The report ended in: ${last?.text}`);
  const silences = lines.map(({ at }, index) => at - (lines[index - 1]?.at ?? 0));
  return {
    ms: rounded(last.at),
    progressLines: lines.length - 1,
    longestSilenceMs: rounded(Math.max(...silences)),
  };
}
