// Every list, with the filters that are hardest on an index.
import { nameOf } from "@/bench/history/names";
import { leadOf } from "@/bench/history/organisation";
import { getTeamCalendar } from "@/lib/absences/team";
import { listApplications } from "@/lib/approvals/list";
import { listAuditEvents } from "@/lib/audit/list";
import { listRecordResults, listRecords } from "@/lib/bulk/record-views";
import type { Actor } from "@/lib/core/actor";
import { SIGN_IN_FILTERS } from "@/lib/forms/employee";
import type { Page } from "@/lib/forms/paging";
import { listBalanceRows } from "@/lib/leave/balance-table";
import { listNotifications } from "@/lib/notifications/inbox";
import { listEmployees } from "@/lib/people/directory";
import { getRoster } from "@/lib/schedules/roster";
import { addDays } from "@/lib/time/dates";
import { yearOf } from "@/lib/time/months";
import { longAgo, RECORD_ID, today, type Cast, type Reads } from "./cast";

type List = (actor: Actor, query: object) => Promise<Page<unknown>>;

const cursorAt = (key: unknown): string => Buffer.from(JSON.stringify(key)).toString("base64url");
const instant = [`${longAgo}T00:00:00Z`, "1"];
const { name: someone } = nameOf(100);
const SEARCHES = [someone, someone.replace(/.* /, ""), "ma", "b", "nobody"];
const FILTERS = [
  {},
  ...["leave", "regularization", "resignation", "onboarding", "expense"].map((type) => ({ type })),
  ...["open", "approved", "cancelled", "returned"].map((status) => ({ status })),
  // Each half of these is common, and the two never meet.
  { type: "attendance_correction", status: "rejected" },
  { type: "attendance_correction", status: "open" },
  { type: "resignation", status: "approved" },
  { type: "regularization", status: "approved" },
  { type: "leave", status: "approved" },
  ...SEARCHES.map((q) => ({ q })),
  ...SEARCHES.slice(0, -1).map((q) => ({ q, type: "regularization" })),
  { q: "b", status: "cancelled" },
  { q: "#1000" },
  // An invoice number, which the expense form keeps unique.
  { q: "BK-20417" },
  { applicantId: String(leadOf(5)) },
];

/** Asked for from far down the list, to which a planner may walk from the top. */
const DEEP_FILTERS = [
  {},
  { type: "leave" },
  { status: "approved" },
  { type: "leave", status: "approved" },
  { status: "open" },
];

function readsOf(name: string, list: List, actor: Actor, queries: object[]): Reads {
  return Object.fromEntries(
    queries.map((query) => [`${name} ${JSON.stringify(query)}`, () => list(actor, query)]),
  );
}

export function applicationLists({ hr, lead, employee }: Cast): Reads {
  const view = (name: string, who: string, actor: Actor, position: unknown): Reads =>
    readsOf(
      `${name}, for ${who}`,
      (actor, query) => listApplications(actor, { ...query, view: name, limit: 25 }),
      actor,
      [...FILTERS, ...DEEP_FILTERS.map((filter) => ({ ...filter, cursor: cursorAt(position) }))],
    );
  return {
    ...view("mine", "an employee", employee, "100000"),
    ...view("all", "a manager", lead, "100000"),
    ...view("all", "HR", hr, "100000"),
    ...view("todo", "a manager", lead, instant),
    ...view("todo", "HR", hr, instant),
    ...view("done", "a manager", lead, instant),
    ...view("done", "HR", hr, instant),
    ...view("copied", "HR", hr, "100000"),
    ...view("waiting", "HR", hr, instant),
  };
}

export function otherLists({ hr, lead, employee }: Cast): Reads {
  return {
    ...readsOf("people", listEmployees, hr, [
      ...[{}, { status: "current" }, { status: "left" }, { departmentId: "2" }],
      ...SIGN_IN_FILTERS.map((signIn) => ({ signIn })),
      ...[{ managerId: "none" }, { cursor: cursorAt(["tara", "1"]) }],
      ...SEARCHES.map((search) => ({ search })),
    ]),
    ...readsOf("everyone's balance", listBalanceRows, hr, [
      ...[{}, { year: yearOf(longAgo) }, { departmentId: "2" }],
      ...SEARCHES.map((search) => ({ search })),
    ]),
    ...readsOf("a team's balances", listBalanceRows, lead, [{}, { search: "b" }]),
    ...readsOf("calendar", getTeamCalendar, employee, [{}, { scope: "everyone" }, { scope: "2" }]),
    ...readsOf("roster", getRoster, hr, [{}, { departmentId: "2" }]),
    ...readsOf("records", listRecords, hr, [{}]),
    ...readsOf(
      "a record's results",
      (actor, query) => listRecordResults(actor, RECORD_ID, query),
      hr,
      [{}, { outcome: "refused" }],
    ),
    ...readsOf("notifications", listNotifications, hr, [{}, { view: "unread" }]),
    ...readsOf("audit log", listAuditEvents, hr, [
      ...[{}, { cursor: cursorAt("100000") }, { applicationId: "1000" }],
      ...["application.approved", "person.changed", "person.left"].map((kind) => ({ kind })),
      ...[{ actorId: String(hr.id) }, { subjectId: String(employee.id) }],
      { actorId: String(hr.id), kind: "application.rejected" },
      { kind: "application.approved", cursor: cursorAt("100000") },
      ...[{ from: longAgo }, { to: longAgo }, { from: longAgo, to: longAgo }, { from: today }],
      { from: longAgo, to: addDays(longAgo, 60) },
    ]),
  };
}
