// The rules for editing a person, checked for every row first so that all refusals come at once.
import type { Actor } from "@/lib/core/actor";
import type { Message } from "@/lib/i18n/message";
import { checkDates } from "@/lib/organisation/change-employee";
import { STAYING_ADMINS } from "@/lib/people/last-admin";
import { lockedFields, mayManageAccount } from "@/lib/people/rights";
import { isRefusal } from "@/lib/refusal";
import { yearOf } from "@/lib/time/months";
import type { Findings } from "../findings";
import type { PlanContext } from "../importer";
import { COLUMN_OF } from "./columns";
import { isChanged, type RowPlan } from "./row-plan";

const MAX_YEARS_OF_SERVICE = 65;
const MAX_YEARS_AHEAD = 5;

type Reject = (field: string, message: Message) => void;

function rejecter(findings: Findings, { entry }: RowPlan): Reject {
  return (field, message) =>
    findings.reject(entry.row, COLUMN_OF[field as keyof typeof COLUMN_OF] ?? "email", message);
}

function checkRights(actor: Actor, onlyHr: boolean, rowPlan: RowPlan, reject: Reject): void {
  const { person, changes, manager } = rowPlan;
  const changed: Record<string, unknown> = { ...changes, managerId: manager };
  for (const [field, key] of person ? lockedFields(actor, person, onlyHr) : []) {
    if (changed[field] !== undefined) reject(field, { key });
  }
  if (!mayManageAccount(actor, changes)) reject("role", { key: "people.refusals.adminRole" });
  if (changes.role && person?.id === actor.id)
    reject("role", { key: "people.refusals.notYourOwn" });
}

/** An old list that still calls a leaver active must not give them their access back. */
function checkRehire({ person, name, changes }: RowPlan, reject: Reject): void {
  const { startDate = "", lastDay } = changes;
  if (!person) return;
  const ended = person.lastDay ?? person.startDate;
  if (startDate <= ended) {
    const values = { name, date: { date: ended } };
    reject("status", { key: "files.row.rehireNeedsStart", values });
  }
  if (lastDay) reject("lastDay", { key: "people.refusals.lastDayOfRehire" });
}

function checkNewPerson(findings: Findings, { entry, changes, name, today }: RowPlan): void {
  const needed = { key: "files.row.neededForNew" } as const;
  if (!changes.name) findings.reject(entry.row, "name", needed);
  if (entry.name?.isHalf)
    findings.doubt(entry.row, "name", { key: "staff.halfName", values: { name } });
  if (changes.startDate) return;

  // A directory such as Google's has no start dates, so one answer can give everyone the same.
  const date = `${yearOf(today) - 1}-01-01`;
  const label = { key: "staff.startLater" as const, values: { date: { date } } };
  findings.unknown(entry.row, "start_date", needed, "", [{ value: date, label }]);
}

function doubtStartDate(findings: Findings, { entry, changes, today }: RowPlan): void {
  const date = changes.startDate;
  if (!date) return;
  const yearsAgo = yearOf(today) - yearOf(date);
  if (yearsAgo <= MAX_YEARS_OF_SERVICE && -yearsAgo <= MAX_YEARS_AHEAD) return;
  findings.doubt(entry.row, "start_date", {
    key: "staff.implausibleStart",
    values: { date: { date } },
  });
}

/** `onlyHr` is what `isOnlyHr` says of the actor, before the file is in. */
export function checkRow(
  { actor, findings }: PlanContext,
  rowPlan: RowPlan,
  onlyHr: boolean,
): void {
  if (!isChanged(rowPlan)) return;
  const { person, changes, today } = rowPlan;
  const reject = rejecter(findings, rowPlan);
  if (person?.anonymisedAt) return reject("email", { key: "people.refusals.anonymised" });
  if (actor) checkRights(actor, onlyHr, rowPlan, reject);
  if (rowPlan.isRehire) return checkRehire(rowPlan, reject);

  if (!person) checkNewPerson(findings, rowPlan);
  doubtStartDate(findings, rowPlan);
  try {
    const blank = { startDate: "", status: "regular", lastDay: null, probationEnd: null } as const;
    checkDates({ person: person ?? blank, changes, today });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    for (const [field, message] of Object.entries(error.fields ?? {})) reject(field, message);
  }
}

/** Judged on the whole file, so that one row may hand the role over to another. */
export async function checkLastAdmin(
  { from, findings }: PlanContext,
  rowPlans: RowPlan[],
): Promise<void> {
  const steppingDown = rowPlans.filter(
    ({ person, changes }) =>
      person?.role === "admin" &&
      person.status !== "left" &&
      (changes.role || changes.lastDay || changes.status === "left"),
  );
  const isStayingAdmin = ({ person, changes, isRehire, isEmployedAfter }: RowPlan): boolean =>
    changes.role === "admin" &&
    isEmployedAfter &&
    !changes.lastDay &&
    (isRehire || !person?.lastDay);
  if (steppingDown.length === 0 || rowPlans.some(isStayingAdmin)) return;

  const going = new Set(steppingDown.map(({ ref }) => ref));
  const admins = await from.employee.findMany({ where: STAYING_ADMINS, select: { id: true } });
  if (admins.some(({ id }) => !going.has(id))) return;
  for (const rowPlan of steppingDown) {
    const { name, changes } = rowPlan;
    const field = changes.role ? "role" : changes.status ? "status" : "lastDay";
    rejecter(findings, rowPlan)(field, { key: "people.refusals.lastAdmin", values: { name } });
  }
}
