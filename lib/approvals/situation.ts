import { hasHrRights, type Actor } from "@/lib/auth/actor";
import type { Company } from "@/lib/company/company";
import type { Db } from "@/lib/db/types";
import type { Situation } from "@/lib/kinds/kind";
import { loadPerson, todayFor, type Person } from "@/lib/people/person";
import { Refusal } from "@/lib/refusal";

/** The actor, unless HR is filing on someone's behalf. */
export function applicantIdFor(actor: Actor, askedId: bigint = actor.id): bigint {
  if (askedId === actor.id || hasHrRights(actor)) return askedId;
  throw new Refusal("forbidden", "applications.refusals.onBehalf");
}

/** Without an `id`, it is the portal itself that acts. */
interface Agent {
  id?: bigint;
  company: Company;
}

export function situationOf(tx: Db, { id, company }: Agent, applicant: Person): Situation {
  const now = new Date();
  const today = todayFor(applicant, company, now);
  return { tx, company, applicant, actorId: id ?? null, now, today };
}

export async function readSituation(tx: Db, agent: Agent, applicantId: bigint): Promise<Situation> {
  return situationOf(tx, agent, await loadPerson(tx, applicantId));
}
