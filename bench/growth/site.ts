// A portal that serves a company with history, and the people who visit it.
import type { History } from "@/bench/history/build";
import { HR_IDS, idsOf, leadOf } from "@/bench/history/organisation";
import { giveTokens, type Colleague } from "@/bench/support/company";
import { startPortal, type Server } from "@/bench/support/servers";
import { sessionCookie } from "@/lib/auth/session-cookie";
import { startSession } from "@/lib/auth/sessions";
import { db } from "@/lib/db/client";
import { runJobs } from "@/lib/worker/work";

const MOST_VISITING_TEAMS = 250;

export interface Visitor extends Colleague {
  cookie: string;
}

export interface Site {
  server: Server;
  databaseUrl: string;
  /** The busiest in HR is the one person who has decided every step that asked HR. */
  visitors: Record<"anyone" | "manager" | "hr" | "busiestHr", Visitor[]>;
}

async function signIn(ids: readonly bigint[]): Promise<Visitor[]> {
  const visitors: Visitor[] = [];
  for (const colleague of await giveTokens(ids.map((id) => ({ id })))) {
    const { name, value } = await sessionCookie(await startSession(db(), colleague.id));
    visitors.push({ ...colleague, cookie: `${name}=${value}` });
  }
  return visitors;
}

/** Call it while this process is still in the history's database. */
export async function openSite({ databaseUrl, teams }: History): Promise<Site> {
  const visiting = teams.filter(
    (team) => team % Math.ceil(teams.length / MOST_VISITING_TEAMS) === 0,
  );
  const anyone = await signIn(visiting.flatMap(idsOf));
  const leadIds = new Set(visiting.map(leadOf));
  const manager = anyone.filter(({ id }) => leadIds.has(id));
  const hr = await signIn(HR_IDS);
  const visitors = { anyone, manager, hr, busiestHr: hr.slice(0, 1) };
  // A portal in use has done its scheduled work already.
  await runJobs(new Date());
  return { server: await startPortal(databaseUrl), databaseUrl, visitors };
}
