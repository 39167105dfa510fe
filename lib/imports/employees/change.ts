import { updateEmployees } from "@/lib/db/update-employees";
import { auditable, saveEdit } from "@/lib/organisation/save-edit";
import { numberColumns } from "@/lib/people/employee-numbers";
import { recordPersonEvents } from "@/lib/people/record-events";
import { indexPeople } from "@/lib/people/search-index";
import { searchKeyOf } from "@/lib/people/search-words";
import { refuseIfTaken } from "@/lib/people/unique";
import type { KnownPerson } from "../people";
import type { Fields } from "./read";
import type { RowPlan } from "./row-plan";
import { resolveColumns, type SaveContext } from "./save-context";

/** These fields affect an account or leave, so `saveEdit` changes them one person at a time. */
const CHANGED_SINGLY = new Set([
  "email",
  "role",
  "startDate",
  "serviceStart",
  "lastDay",
  "workWeek",
]);

export type KnownPersonRow = RowPlan & { person: KnownPerson };

/**
 * The changes that are made singly, or those made in bulk, with the values that they replace. The
 * status `left` is in neither: `markAsLeft` writes it.
 */
function pickChanges(rowPlan: RowPlan, singly: boolean): { changes: Fields; before: Fields } {
  const fields = (Object.keys(rowPlan.isRehire ? {} : rowPlan.changes) as (keyof Fields)[])
    .filter((field) => CHANGED_SINGLY.has(field) === singly)
    .filter((field) => field !== "status" || rowPlan.changes.status !== "left");
  const pick = (source: Fields): Fields =>
    Object.fromEntries(fields.map((field) => [field, source[field]]));
  return { changes: pick(rowPlan.changes), before: pick(rowPlan.before) };
}

/** The plain changes of a batch, in a statement for each column. */
async function changeInBulk(context: SaveContext, rowPlans: KnownPersonRow[]): Promise<void> {
  const { tx, actorId } = context;
  const edits = rowPlans.map((rowPlan) => {
    const { person, name, email, employeeNumber } = rowPlan;
    const named = { id: person.id, name, email, employeeNumber };
    return {
      rowPlan,
      named,
      resolved: resolveColumns(context, rowPlan),
      ...pickChanges(rowPlan, false),
    };
  });
  const rows = edits.map(({ named, resolved, changes }) => ({
    ...{ id: named.id, ...changes, ...resolved, ...numberColumns(changes.employeeNumber) },
    searchKey: changes.name && searchKeyOf(named),
  }));
  await updateEmployees(tx, rows).catch(refuseIfTaken);
  await indexPeople(
    tx,
    edits.flatMap(({ named, changes }) => (changes.name || changes.employeeNumber ? named : [])),
  );

  const events = edits.flatMap(
    ({ rowPlan: { person, manager, id }, resolved, changes, before }) => {
      const after = {
        ...changes,
        ...(manager && { managerId: resolved.managerId }),
        ...(id && { idType: id.type }),
      };
      if (Object.keys(after).length === 0) return [];
      const earlier = {
        ...before,
        ...(manager && { managerId: person.managerId }),
        ...(id && { idType: person.idType }),
      };
      const data = { before: auditable(earlier), after: auditable(after) };
      return { kind: "person.changed" as const, actorId, subjectId: person.id, data };
    },
  );
  await recordPersonEvents(tx, ...events);
}

export async function changePeople(
  context: SaveContext,
  rowPlans: KnownPersonRow[],
): Promise<void> {
  for (const rowPlan of rowPlans) {
    const { person, today, workWeekFrom } = rowPlan;
    const edit = {
      person,
      email: person.email,
      today,
      workWeekFrom,
      invites: context.invites,
      ...pickChanges(rowPlan, true),
    };
    await saveEdit(context, edit);
  }
  await changeInBulk(context, rowPlans);
}
