import { loadCompany, type Company } from "@/lib/company/company";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import type { Db, Row } from "@/lib/db/types";
import { matchLocale, type Locale } from "@/lib/i18n/locales";
import { Refusal } from "@/lib/refusal";
import { fromDbDate, type IsoDate } from "@/lib/time/dates";
import { dateIn } from "@/lib/time/zones";

type DateColumn = "startDate" | "probationEnd" | "lastDay" | "serviceStart" | "addedOn";

/**
 * Someone who works or worked here, with dates as `IsoDate`. Code says "person"; "employee" is the
 * table, the API's resource and the plainest role. Never send a `Person` to a browser: it holds the
 * sealed ID number.
 */
export interface Person extends Omit<Row.Employee, DateColumn> {
  startDate: IsoDate;
  probationEnd: IsoDate | null;
  lastDay: IsoDate | null;
  serviceStart: IsoDate | null;
  addedOn: IsoDate;
}

export function toPerson(row: Row.Employee): Person {
  return {
    ...row,
    startDate: fromDbDate(row.startDate),
    probationEnd: fromDbDate(row.probationEnd),
    lastDay: fromDbDate(row.lastDay),
    serviceStart: fromDbDate(row.serviceStart),
    addedOn: fromDbDate(row.addedOn),
  };
}

export async function loadPerson(from: Db, id: bigint): Promise<Person> {
  const row = await from.employee.findUnique({ where: { id } });
  if (!row) throw new Refusal("not_found");
  return toPerson(row);
}

/** Today in the person's own time zone, never the server's. */
export function todayFor(person: Pick<Person, "timeZone">, company: Company, now: Date): IsoDate {
  return dateIn(person.timeZone ?? company.timeZone, now);
}

/** The language that the person has chosen, or else the company's. */
export function localeFor(person: Pick<Person, "locale">, company: Company): Locale {
  return matchLocale(person.locale ?? company.locale) ?? "en";
}

/** False from the morning after the last day, even before a job has marked them as left. */
export function isEmployed(
  person: Pick<Person, "status" | "lastDay" | "timeZone">,
  company: Company,
  now: Date,
): boolean {
  if (person.status === "left") return false;
  return person.lastDay === null || todayFor(person, company, now) <= person.lastDay;
}

type Identity = Pick<Person, "id" | "name" | "role" | "status" | "lastDay" | "locale" | "timeZone">;

/** Refuses a leaver, so that no way of signing in has to remember to. */
export function toActor(person: Identity, company: Company, now: Date = new Date()): Actor {
  if (!isEmployed(person, company, now)) throw new Refusal("unauthenticated");
  return {
    id: person.id,
    name: person.name,
    role: person.role,
    locale: localeFor(person, company),
    timeZone: person.timeZone ?? company.timeZone,
    company,
  };
}

export async function loadActor(id: bigint): Promise<Actor> {
  return toActor(await loadPerson(db(), id), await loadCompany());
}
