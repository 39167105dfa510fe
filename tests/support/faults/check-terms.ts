import { previewRecount } from "@/lib/approvals/changes/recount";
import { readRoster } from "@/lib/calendar/roster";
import { loadCompany } from "@/lib/company/company";
import { db } from "@/lib/db/client";
import { ownAllowances } from "@/lib/leave/terms";
import { loadPerson, type Person } from "@/lib/people/person";
import type { Cast } from "./cast";
import type { StoredEvent } from "./check-history";
import type { Entry } from "./load";
import { allowanceName, rosteredName } from "./terms-operations";

function termsOf(person: Person): [name: string, value: string][] {
  return [
    ...ownAllowances(person).map(({ from, daysPerYear }): [string, string] => [
      allowanceName(person.id, from),
      String(daysPerYear),
    ]),
    ...[...readRoster(person.roster)].map(([date, shift]): [string, string] => [
      rosteredName(person.id, date),
      shift?.start ?? "off",
    ]),
  ];
}

/** Each allowance and rostered date is as the last change to it left it: none undid another. */
export async function checkTerms(
  history: Entry[],
  events: StoredEvent[],
  { shiftWorkers }: Cast,
): Promise<string[]> {
  const termSetBy = new Map(history.map(({ mark, term }) => [mark, term]));
  const changes = events.flatMap(({ requestKey }) => termSetBy.get(requestKey ?? "") ?? []);
  const due = new Map(changes.map(({ name, value }) => [name, value]));

  const stored = new Map<string, string>();
  for (const { id } of shiftWorkers) {
    for (const [name, value] of termsOf(await loadPerson(db(), id))) stored.set(name, value);
  }
  return [...new Set([...due.keys(), ...stored.keys()])]
    .filter((name) => stored.get(name) !== due.get(name))
    .map((name) => `${name} is ${stored.get(name)}, and was last set to ${due.get(name)}`);
}

/** No leave is still counted by terms that have changed since. */
export async function checkRecounts({ staff }: Cast): Promise<string[]> {
  const company = await loadCompany();
  const faults: string[] = [];
  for (const { id } of staff) {
    const lacking = await previewRecount(db(), company, [await loadPerson(db(), id)], {});
    faults.push(...lacking.map(({ date }) => `person ${id}'s leave on ${date} was not recounted`));
  }
  return faults;
}
