import { requireHr, type Actor } from "@/lib/auth/actor";
import { newEmployeeForm, type EmployeeView } from "@/lib/forms/employee";
import { parseInput } from "@/lib/forms/parse";
import { hire } from "./hire";
import { changeOrganisation } from "./organisation";
import { requireMayGrant } from "./rights";
import { getEmployee } from "./view";

export async function addEmployee(actor: Actor, input: unknown): Promise<EmployeeView> {
  requireHr(actor);
  const fields = parseInput(newEmployeeForm, input);
  requireMayGrant(actor, fields.role);

  const id = await changeOrganisation(actor.id, [], async (change) => {
    const person = await hire(change.tx, change.company, fields, actor.id);
    if (person.role !== "employee") change.movesApprovers();
    return person.id;
  });
  return getEmployee(actor, id);
}
