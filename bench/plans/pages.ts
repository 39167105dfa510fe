// What one page reads, or one submission.
import { DIRECTOR_ID, leadOf } from "@/bench/history/organisation";
import { renderFeed } from "@/lib/absences/feed";
import { openFeed } from "@/lib/absences/feed-address";
import { getLeaveMonth } from "@/lib/absences/leave-month";
import { readOutlook } from "@/lib/absences/outlook";
import { readSickToday } from "@/lib/absences/sick-today";
import { findConflict, slotKeyOf } from "@/lib/approvals/conflicts";
import { listFilingOptions } from "@/lib/approvals/drafts";
import { countToDo, listApplications } from "@/lib/approvals/list";
import { previewApplication } from "@/lib/approvals/preview";
import { readReceipt } from "@/lib/approvals/receipt";
import { loadEligibleForMany } from "@/lib/approvals/routing";
import { isApprover, listStandIns } from "@/lib/approvals/stand-ins";
import { listUnfinished } from "@/lib/approvals/unfinished";
import { getClock } from "@/lib/attendance/clock";
import { getAttendanceMonth } from "@/lib/attendance/month";
import { readChecklist } from "@/lib/checklist/checklist";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import { APPLICATION_TYPES } from "@/lib/forms/types";
import { listBalances, listLeaveOffers } from "@/lib/leave/balances";
import { previewLeave } from "@/lib/leave/preview";
import { readStatement } from "@/lib/leave/statement";
import { readMailStatus, readPersonMailStatus } from "@/lib/mail/status";
import { countUnread } from "@/lib/notifications/inbox";
import { listDepartments } from "@/lib/organisation/manage-departments";
import { overtimeInMonth } from "@/lib/overtime/month";
import { loadBranch } from "@/lib/people/chart";
import { previewTerms } from "@/lib/schedules/preview-terms";
import { toDbDate, type IsoDate } from "@/lib/time/dates";
import type { Span } from "@/lib/time/spans";
import { dayOff, longAgo, today, type Cast, type Reads } from "./cast";
import { applicationLists, otherLists } from "./lists";

const EXPENSE = {
  ...{ invoice: "BK-20417", date: today, category: "supplies" },
  items: [{ item: "Two books", amount: "74.98" }],
};

/** What a submission reads while it holds the applicant's lock. */
function submissionReads({ hr, applicant }: Cast): Reads {
  const dayAt = (date: IsoDate): Span => {
    const start = toDbDate(date).getTime() / 60_000;
    return { start, end: start + 24 * 60 };
  };
  const conflicts = APPLICATION_TYPES.flatMap((type) =>
    [true, false].flatMap((parallel) =>
      [undefined, today, longAgo].map((date) => {
        const span = date ? dayAt(date) : undefined;
        const claim = { applicant, type, parallel, span };
        const slotKey = slotKeyOf(claim) ?? `${type}:a subject`;
        const name = `a submission's conflicts ${JSON.stringify({ type, parallel, date })}`;
        return [name, () => findConflict(db(), { ...claim, slotKey })];
      }),
    ),
  );
  const approvers = [0, 20].map((named) => {
    const people = Array.from({ length: named }, (_, team) => String(leadOf(team + 1)));
    const steps = [{ approver: "people" as const, people }];
    const context = { tx: db(), company: hr.company, now: new Date() };
    const query = { applicant, managersManagerId: DIRECTOR_ID, filedById: hr.id, steps };
    const name = `a submission's approvers ${JSON.stringify({ named })}`;
    return [name, () => loadEligibleForMany(context, [query])];
  });
  return Object.fromEntries([...conflicts, ...approvers]);
}

async function openFirstToDo(actor: Actor): Promise<void> {
  for (const { id } of (await listApplications(actor, { view: "todo", limit: 1 })).items) {
    await readReceipt(actor, BigInt(id));
  }
}

async function readFeed(actor: Actor): Promise<void> {
  await renderFeed((await openFeed(actor)).replace(/^.*\/|\.ics$/g, ""));
}

/** What somebody waits for in a page. None of it may grow with the company. */
export function pageReads(cast: Cast): Reads {
  const { admin, hr, lead, employee } = cast;
  return {
    ...applicationLists(cast),
    ...otherLists(cast),
    ...submissionReads(cast),
    "the count of To do": () => countToDo(hr),
    "the count of unread notifications": () => countUnread(hr),
    "unfinished applications": () => listUnfinished(employee),
    "a receipt, for a manager": () => openFirstToDo(lead),
    "a receipt, for HR": () => openFirstToDo(hr),
    "the set-up checklist": () => readChecklist(admin),
    "the clock": () => getClock(employee),
    "a month of attendance": () => getAttendanceMonth(employee, employee.id, {}),
    balances: () => listBalances(employee, employee.id),
    "a statement": () => readStatement(employee, employee.id, { leaveType: "annual" }),
    "stand-ins": () => Promise.all([listStandIns(employee), isApprover(employee)]),
    "the organisation chart": () => loadBranch(employee, lead.id),
    "a calendar feed": () => readFeed(employee),
    "home's outlook": () => readOutlook(employee),
    "home's sickness": () => readSickToday(employee),
    "the leave form's month": () => getLeaveMonth(employee, { applicantId: String(employee.id) }),
    "the leave form's balances": () => listLeaveOffers(employee, employee.id),
    "the leave form's preview": () => previewLeave(employee, employee.id, dayOff),
    "an application's preview": () =>
      previewApplication(employee, { type: "leave", details: dayOff }),
    "an expense's preview": () =>
      previewApplication(employee, { type: "expense", details: EXPENSE }),
    "what someone may file": () => listFilingOptions(employee, String(employee.id)),
    "a last day's preview": () => previewTerms(hr, employee.id, { lastDay: today }),
    "a month of overtime": () => overtimeInMonth(employee, employee.id, today),
    "the state of mail": () =>
      Promise.all([readMailStatus(admin), readPersonMailStatus(admin, employee.id)]),
    departments: () => listDepartments(hr),
  };
}
