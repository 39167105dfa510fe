import { hasHrRights, type Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { Refusal } from "@/lib/refusal";
import { loadPerson, type Person } from "./person";

/** A person's balances and working time are open to them, to their manager and to HR. */
export async function loadOverseenPerson(actor: Actor, personId: bigint): Promise<Person> {
  const person = await loadPerson(db(), personId);
  const maySee = actor.id === person.id || actor.id === person.managerId || hasHrRights(actor);
  if (!maySee) throw new Refusal("not_found");
  return person;
}
