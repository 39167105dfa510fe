import { loadCompany, type Company } from "@/lib/company/company";
import { db } from "@/lib/db/client";
import type { Role } from "@/lib/db/types";
import { matchLocale, type Locale } from "@/lib/i18n/locales";
import { isEmployed, loadPerson, type Person } from "@/lib/people/person";
import { Refusal } from "@/lib/refusal";

/** Who is asking. Every use case takes one as its first argument, and checks its rights itself. */
export interface Actor {
  id: bigint;
  name: string;
  role: Role;
  locale: Locale;
  timeZone: string;
  /** As it was when the request was authenticated. */
  company: Company;
}

type Identity = Pick<Person, "id" | "name" | "role" | "status" | "lastDay" | "locale" | "timeZone">;

/** Refuses a leaver, so that no way of signing in has to remember to. */
export function toActor(person: Identity, company: Company, now: Date = new Date()): Actor {
  if (!isEmployed(person, company, now)) throw new Refusal("unauthenticated");
  return {
    id: person.id,
    name: person.name,
    role: person.role,
    locale: matchLocale(person.locale ?? company.locale) ?? "en",
    timeZone: person.timeZone ?? company.timeZone,
    company,
  };
}

export async function loadActor(id: bigint): Promise<Actor> {
  return toActor(await loadPerson(db(), id), await loadCompany());
}

/** An admin can do what HR can, so that a small company needs only one of them. */
export function hasHrRights(person: { role: Role }): boolean {
  return person.role === "hr" || person.role === "admin";
}

export function requireHr(actor: Actor): void {
  if (!hasHrRights(actor)) throw new Refusal("forbidden");
}

export function requireAdmin(actor: Actor): void {
  if (actor.role !== "admin") throw new Refusal("forbidden");
}
