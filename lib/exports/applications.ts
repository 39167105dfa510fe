import { approverIdsFor, asViewer, maySee, type Viewer } from "@/lib/approvals/access";
import { spanOf, toApplication, type Application } from "@/lib/approvals/application";
import { walkList } from "@/lib/approvals/list";
import { requireHr } from "@/lib/core/actor";
import { BATCH_SIZE, walkById } from "@/lib/db/batches";
import { db } from "@/lib/db/client";
import { findIdRange } from "@/lib/db/id-range";
import type { OutputCell } from "@/lib/files/output";
import type { Moment } from "@/lib/files/sheet";
import type { ExportQuery } from "@/lib/forms/files";
import { kindOf } from "@/lib/kinds";
import { readType } from "@/lib/kinds/published-forms";
import { toDays } from "@/lib/leave/days";
import { readDepartmentNames } from "@/lib/people/departments";
import { addDays, toDbDate } from "@/lib/time/dates";
import { datesOfSpan } from "@/lib/time/spans";
import { answerCells, findFileNames, listAnswerColumns, peopleInAnswers } from "./answers";
import { dateCell, findNames, limitedTo, type Exporter, type Scope } from "./scope";

const FIRST_HEADINGS = [
  "id",
  "type",
  "status",
  "name",
  "email",
  "filed_by",
  "filed_at",
  "decided_at",
];
const DETAIL_HEADINGS = ["from", "to", "category", "days", "hours", "reason", "details"];
const LAST_HEADINGS = ["employee_number", "filed_by_number"];
const LAST_HEADINGS_OF_FORM = [...LAST_HEADINGS, "department"];
const PAGE = { orderBy: { id: "asc" }, take: BATCH_SIZE } as const;

/** The next ids that a viewer might see: several index ranges, merged, since an OR would scan. */
async function nextVisibleIds(viewer: Viewer, after: bigint): Promise<{ id: bigint }[]> {
  const id = { gt: after };
  const types = (viewer.readsTypes ?? []).map((type) => ({ type }));
  const direct = [{ applicantId: viewer.id }, { filedById: viewer.id }, ...types].map((where) =>
    db().application.findMany({ where: { ...where, id }, select: { id: true }, ...PAGE }),
  );
  const inInbox = approverIdsFor(viewer).map((approverId) =>
    db().inboxEntry.findMany({
      where: { approverId, applicationId: id },
      orderBy: { applicationId: "asc" },
      take: BATCH_SIZE,
    }),
  );
  const ids = (await Promise.all([...direct, ...inInbox]))
    .flat()
    .map((row) => ("id" in row ? row.id : row.applicationId));
  const ascending = [...new Set(ids)].sort((a, b) => (a < b ? -1 : 1));
  return ascending.slice(0, BATCH_SIZE).map((next) => ({ id: next }));
}

async function* walkVisible(
  scope: Scope,
  { from, to, type, view, q, status, applicantId }: ExportQuery,
): AsyncGenerator<Application[]> {
  if (scope.actor && (view ?? q ?? status ?? applicantId)) {
    yield* walkList(scope.actor, { view: view ?? "all", type, q, status, applicantId });
    return;
  }
  // A day wider than asked, in UTC; the company's own dates are compared afterwards.
  const createdAt = {
    gte: from ? toDbDate(addDays(from, -1)) : undefined,
    lt: to ? toDbDate(addDays(to, 2)) : undefined,
  };
  const actor = limitedTo(scope);
  if (!actor) {
    const ids = (from ?? to) && (await findIdRange("applications", createdAt));
    const batches = walkById((after) =>
      db().application.findMany({ where: { id: { ...ids, gt: after }, type, createdAt }, ...PAGE }),
    );
    for await (const rows of batches) yield rows.map(toApplication);
    return;
  }
  const viewer = await asViewer(actor);
  for await (const ids of walkById((after) => nextVisibleIds(viewer, after))) {
    const where = { id: { in: ids.map(({ id }) => id) }, type, createdAt };
    const rows = await db().application.findMany({ where, ...PAGE });
    yield rows.map(toApplication).filter((application) => maySee(viewer, application));
  }
}

function detailCells(scope: Scope, application: Application): OutputCell[] {
  const { type, minutes, category } = application;
  const span = spanOf(application);
  const dates = span && datesOfSpan(span);
  const shown = kindOf(application).present?.(application.details, scope.actor ?? { role: "hr" });
  const details: { reason?: unknown } = shown ?? application.details;
  // A company's form may have a field of that name which is not text.
  const reason = typeof details.reason === "string" ? details.reason : null;
  return [
    dateCell(dates?.from),
    dateCell(dates?.to),
    category,
    minutes !== null && type === "leave" ? toDays(minutes) : null,
    minutes === null ? null : minutes / 60,
    reason,
    JSON.stringify(reason === null ? details : { ...details, reason: undefined }),
  ];
}

async function* rows(
  scope: Scope,
  query: ExportQuery,
  answerColumns?: string[],
): AsyncGenerator<OutputCell[][]> {
  const toLocalTime = wallClock(scope.company.timeZone);
  const isInPeriod = ({ date = "" }: Moment): boolean =>
    date >= (query.from ?? date) && date <= (query.to ?? date);
  const departmentName = await readDepartmentNames(db(), scope.company);

  for await (const batch of walkVisible(scope, query)) {
    const people = await findNames(
      batch.flatMap((row) => [row.applicantId, row.filedById, ...peopleInAnswers(row)]),
    );
    const files = await findFileNames(answerColumns ? batch : []);
    yield batch.flatMap((application) => {
      const { id, type, status, applicantId, filedById, createdAt, decidedAt } = application;
      const [applicant, filedAt] = [people.get(applicantId), toLocalTime(createdAt)];
      const row = [
        ...[id, type, status, applicant?.name ?? null, applicant?.email ?? null],
        ...[people.get(filedById)?.email ?? null, filedAt, decidedAt && toLocalTime(decidedAt)],
        ...(answerColumns
          ? answerCells(application, answerColumns, { people, files })
          : detailCells(scope, application)),
        ...[applicantId, filedById].map((personId) => people.get(personId)?.employeeNumber ?? null),
        ...(answerColumns ? [departmentName(applicant?.departmentId)] : []),
      ];
      return isInPeriod(filedAt) ? [row] : [];
    });
  }
}

export const exportApplications: Exporter = async (scope, query) => {
  // The list would refuse it too, but only once the download had begun.
  if (scope.actor && query.view === "waiting") requireHr(scope.actor);
  const typed = query.type ? await readType(db(), scope.company, query.type) : undefined;
  const answerColumns = typed?.form ? await listAnswerColumns(typed.type) : undefined;
  const last = answerColumns ? LAST_HEADINGS_OF_FORM : LAST_HEADINGS;
  const taken = [...FIRST_HEADINGS, ...last];
  const details = answerColumns?.map((id) => (taken.includes(id) ? `details.${id}` : id));
  return {
    name: "applications",
    headings: [...FIRST_HEADINGS, ...(details ?? DETAIL_HEADINGS), ...last],
    batches: rows(scope, query, answerColumns),
  };
};

/** Turns instants into a zone's local time. It uses Intl: Temporal is too slow for every row. */
function wallClock(timeZone: string): (instant: Date) => Moment {
  // Swedish writes dates as ISO 8601 does.
  const format = new Intl.DateTimeFormat("sv-SE", {
    timeZone,
    dateStyle: "short",
    timeStyle: "short",
  });
  return (instant) => {
    const [date, time] = format.format(instant).split(" ");
    return { date, time };
  };
}
