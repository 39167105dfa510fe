// Writes an edit that has been permitted and checked, with all that must follow from it.
import { rerouteApplicationsOf } from "@/lib/applications";
import { removeFactorAndBinding } from "@/lib/auth/manage-sign-in";
import { findSecondFactor, notifyOfSecondFactor } from "@/lib/auth/second-factor";
import { endSessionsAndLinks } from "@/lib/auth/sessions";
import { withWorkWeek } from "@/lib/calendar/work-weeks";
import { loadCompany } from "@/lib/company/company";
import { enqueue } from "@/lib/core/enqueue";
import { resetQueuedMail } from "@/lib/core/queued-mail";
import { asJson, type Db } from "@/lib/db/types";
import { keepClosedLeaveYears } from "@/lib/leave/terms";
import { ensureDepartment } from "@/lib/people/departments";
import { numberColumns } from "@/lib/people/employee-numbers";
import { inviteJoiners } from "@/lib/people/new-employment";
import { recordPersonEvents } from "@/lib/people/record-events";
import { indexPeople } from "@/lib/people/search-index";
import { searchKeyOf } from "@/lib/people/search-words";
import { refuseIfTaken } from "@/lib/people/unique";
import { toDbDate, type IsoDate } from "@/lib/time/dates";
import type { OrganisationChange } from "./change-organisation";
import type { Edit } from "./edit";

/**
 * Whether someone who is not an admin copied a link to this account, or changed its email address
 * and so could have had a password reset sent to themselves.
 */
async function othersHadAWayIn(tx: Db, id: bigint): Promise<boolean> {
  const events = await tx.auditEvent.findMany({
    where: {
      subjectId: id,
      kind: { in: ["person.link_copied", "person.changed"] },
      actor: { id: { not: id }, role: { not: "admin" } },
    },
    select: { kind: true, data: true },
  });
  return events.some(
    ({ kind, data }) =>
      kind === "person.link_copied" || (data as { after?: { email?: string } }).after?.email,
  );
}

/** For a new admin: a credential that HR could have made must not gain their rights. */
async function voidExposedCredentials(tx: Db, id: bigint): Promise<void> {
  if (!(await othersHadAWayIn(tx, id))) return;
  await tx.user.update({ where: { id }, data: { passwordHash: null } });
  if (await findSecondFactor(tx, id)) await notifyOfSecondFactor(tx, id, "resetOnPromotion");
  await removeFactorAndBinding(tx, id);
  await tx.apiToken.deleteMany({ where: { employeeId: id } });
}

function optionalDate(date: IsoDate | null | undefined): Date | null | undefined {
  return typeof date === "string" ? toDbDate(date) : date;
}

export function auditable(fields: object): object {
  const entries = Object.entries(fields).map(([field, value]: [string, unknown]) => [
    field,
    typeof value === "bigint" ? String(value) : value,
  ]);
  return Object.fromEntries(entries) as object;
}

function changesLeaveTerms({ changes }: Edit): boolean {
  return ["workWeek", "startDate", "serviceStart", "lastDay"].some((field) => field in changes);
}

async function writeColumns({ tx, actorId }: OrganisationChange, edit: Edit): Promise<void> {
  const { id, workWeeks } = edit.person;
  const { email, department, workWeek, ...columns } = edit.changes;
  const named = { ...edit.person, email: edit.email, ...edit.changes };

  if (email !== undefined) {
    await tx.user.update({ where: { id }, data: { email } }).catch(refuseIfTaken);
  }
  if (["name", "email", "employeeNumber"].some((field) => field in edit.changes)) {
    await indexPeople(tx, [named]);
  }
  const update = tx.employee.update({
    where: { id },
    data: {
      ...columns,
      ...numberColumns(columns.employeeNumber),
      ...(changesLeaveTerms(edit) && keepClosedLeaveYears(edit.person, edit.today)),
      searchKey: searchKeyOf(named),
      startDate: optionalDate(columns.startDate) ?? undefined,
      probationEnd: optionalDate(columns.probationEnd),
      serviceStart: optionalDate(columns.serviceStart),
      lastDay: optionalDate(columns.lastDay),
      departmentId:
        typeof department === "string"
          ? await ensureDepartment(tx, department, actorId)
          : department,
      workWeeks: workWeek && asJson(withWorkWeek(workWeeks, edit.workWeekFrom, workWeek)),
    },
  });
  await update.catch(refuseIfTaken);
}

/** Voids any link that went to the old address, or that HR copied for someone now an admin. */
async function secureAccount(tx: Db, edit: Edit): Promise<void> {
  const { person, changes, invites = true } = edit;
  if (changes.email === undefined && changes.role !== "admin") return;
  await endSessionsAndLinks(tx, person.id);
  await resetQueuedMail(tx, person.id);
  if (changes.role === "admin") await voidExposedCredentials(tx, person.id);

  const { passwordHash } = await tx.user.findUniqueOrThrow({ where: { id: person.id } });
  // A new admin is always invited, since their password may just have been voided.
  if (passwordHash || !(invites || changes.role === "admin")) return;
  const { email = edit.email } = changes;
  await inviteJoiners(tx, [{ ...person, email }]);
}

async function moveWaitingSteps(change: OrganisationChange, edit: Edit): Promise<void> {
  const { tx } = change;
  const { person, changes } = edit;
  if ("managerId" in changes || "department" in changes) {
    await rerouteApplicationsOf(tx, await loadCompany(tx), person.id);
  }
  const movesTheirReports =
    "managerId" in changes && (await tx.employee.findFirst({ where: { managerId: person.id } }));
  if (movesTheirReports || changes.role) change.movesApprovers();
}

export async function saveEdit(change: OrganisationChange, edit: Edit): Promise<void> {
  const { tx, actorId } = change;
  const { person, changes } = edit;
  if (Object.keys(changes).length === 0) return;

  await writeColumns(change, edit);
  await recordPersonEvents(tx, {
    kind: "person.changed",
    actorId,
    subjectId: person.id,
    data: { before: auditable(edit.before), after: auditable(changes) },
  });
  await secureAccount(tx, edit);
  await moveWaitingSteps(change, edit);
  if (changesLeaveTerms(edit)) {
    await enqueue(tx, "schedule.changed", { personId: String(person.id) });
  }
}
