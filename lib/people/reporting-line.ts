import type { Company } from "@/lib/company/company";
import type { Db } from "@/lib/db/types";
import { invalidField } from "@/lib/refusal";
import { isEmployed, toPerson, type Person } from "./person";

/** The person whom a form's field names, who must work here. */
export async function loadChosenPerson(
  tx: Db,
  company: Company,
  field: string,
  id: bigint,
): Promise<Person> {
  const row = await tx.employee.findUnique({ where: { id } });
  const person = row && toPerson(row);
  if (person && isEmployed(person, company, new Date())) return person;
  throw invalidField(field, "people.refusals.noSuchPerson");
}

/** Hold the company's lock: two edits that are each harmless can make a loop together. */
export async function checkManager(
  tx: Db,
  company: Company,
  personId: bigint,
  managerId: bigint,
): Promise<void> {
  if (managerId === personId) throw invalidField("managerId", "people.refusals.ownManager");
  const manager = await loadChosenPerson(tx, company, "managerId", managerId);

  const above = new Set<bigint>();
  for (let id = manager.managerId; id !== null && !above.has(id);) {
    above.add(id);
    const next = await tx.employee.findUniqueOrThrow({
      where: { id },
      select: { managerId: true },
    });
    id = next.managerId;
  }
  if (above.has(personId)) {
    throw invalidField("managerId", "people.refusals.reportingLoop", { name: manager.name });
  }
}
