// The queries behind the lists of applications. Each finds the ids of one page, and Prisma then
// loads the rows. Prisma's client can neither name an index nor choose the form of a subquery, and
// without that some of these read the whole table. All are SQL, so that they share one filter.
import { db } from "./client";
import { backwardsThrough, forceIndex, indexKeyIs } from "./index-hints";
import { allOf, isOneOf, selectIds, sql, type Sql } from "./sql";
import type { ApplicationStatus } from "./types";

export interface ApplicationFilter {
  id?: bigint;
  type?: string;
  statuses?: ApplicationStatus[];
  applicantIds?: bigint[];
  /** The applicant has a search word in each of these ranges. */
  words?: { gte: string; lt: string }[];
  /** These match too, whatever `id`, `applicantIds` and `words` say. */
  alsoIds?: bigint[];
}

/** A place in a list that is in order of time. */
export interface TimeAndId {
  at: Date;
  id: bigint;
}

export interface ListQuery<Position> {
  filter: ApplicationFilter;
  /** The last row of the page before. */
  after?: Position;
  limit: number;
}

/**
 * The filter as a condition on `applications a`. A list from `inbox i` tests the type and status
 * there, in its index, and so looks up only the applications that have them.
 */
function matches(filter: ApplicationFilter, listed: "a" | "i" = "a"): Sql {
  const { id, type, statuses, applicantIds, words = [], alsoIds = [] } = filter;
  const isSought = allOf([
    id !== undefined && sql`a.id = ${id}`,
    applicantIds && isOneOf("a.applicant_id", applicantIds),
    // A count is looked up for each application, in the index on (employee_id, word). With EXISTS,
    // MariaDB would begin with everyone who matches, and sort all their applications.
    ...words.map(
      ({ gte, lt }) => sql`(
        SELECT COUNT(*) FROM search_words w
        WHERE w.employee_id = a.applicant_id AND w.word >= ${gte} AND w.word < ${lt}
      ) > 0`,
    ),
  ]);
  return allOf([
    type !== undefined && sql`${sql.raw(listed)}.type = ${type}`,
    statuses && isOneOf(`${listed}.status`, statuses),
    alsoIds.length > 0 ? sql`((${isSought}) OR ${isOneOf("a.id", alsoIds)})` : isSought,
  ]);
}

function isBelow(column: string, id: bigint | undefined): Sql {
  return id === undefined ? sql`TRUE` : sql`${sql.raw(column)} < ${id}`;
}

/** Needs the index on (applicant_id, id). */
export function findNewestOfApplicant(
  applicantId: bigint,
  { filter, after, limit }: ListQuery<bigint>,
): Promise<bigint[]> {
  return selectIds(sql`
    SELECT a.id FROM applications a ${forceIndex("applications_applicant_id_id_idx")}
    WHERE ${indexKeyIs("a.applicant_id", applicantId)}
      AND ${isBelow("a.id", after)} AND ${matches(filter)}
    ORDER BY ${backwardsThrough(["a.applicant_id"], ["a.id"])}
    LIMIT ${limit}`);
}

/** Needs the index on (filed_by_id, id). */
export function findNewestFiledBy(
  filedById: bigint,
  { filter, after, limit }: ListQuery<bigint>,
): Promise<bigint[]> {
  return selectIds(sql`
    SELECT a.id FROM applications a ${forceIndex("applications_filed_by_id_id_idx")}
    WHERE ${indexKeyIs("a.filed_by_id", filedById)}
      AND ${isBelow("a.id", after)} AND ${matches(filter)}
    ORDER BY ${backwardsThrough(["a.filed_by_id"], ["a.id"])}
    LIMIT ${limit}`);
}

/**
 * What has the approver on its route. With `since`, what was settled before that instant is left
 * out, as `maySee` has it for a stand-in. With `isCopy`, it is what they are only copied in on
 * instead. Needs the inbox's index on (approver_id, is_copy, application_id, type, status).
 */
export function findNewestInInbox(
  { approverId, since, isCopy = false }: { approverId: bigint; since?: Date; isCopy?: boolean },
  { filter, after, limit }: ListQuery<bigint>,
): Promise<bigint[]> {
  const wasNotSettledBefore = since
    ? sql`(a.decided_at IS NULL OR a.waiting_since IS NOT NULL OR a.decided_at >= ${since})`
    : sql`TRUE`;
  return selectIds(sql`
    SELECT i.application_id AS id
    FROM inbox i ${forceIndex("inbox_approver_id_is_copy_application_id_type_status_idx")}
    JOIN applications a ON a.id = i.application_id
    WHERE i.approver_id = ${approverId} AND ${indexKeyIs("i.is_copy", isCopy)}
      AND ${wasNotSettledBefore}
      AND ${isBelow("i.application_id", after)} AND ${matches(filter, "i")}
    ORDER BY ${backwardsThrough(["i.is_copy"], ["i.application_id"])}
    LIMIT ${limit}`);
}

/**
 * For a filter with `applicantIds`: reads those people's applications, by any index that begins
 * with applicant_id, and sorts them. Without `+ 0`, the database may read the whole table in order
 * of id to spare itself the sort.
 */
export function findNewestOfFewPeople({
  filter,
  after,
  limit,
}: ListQuery<bigint>): Promise<bigint[]> {
  return selectIds(sql`
    SELECT a.id FROM applications a
    WHERE ${isBelow("a.id", after)} AND ${matches(filter)}
    ORDER BY a.id + 0 DESC
    LIMIT ${limit}`);
}

function indexFor(status?: ApplicationStatus, type?: string): { name: string; keys: string[] } {
  if (status && type)
    return { name: "applications_status_type_id_idx", keys: ["a.status", "a.type"] };
  if (status) return { name: "applications_status_id_idx", keys: ["a.status"] };
  if (type) return { name: "applications_type_id_idx", keys: ["a.type"] };
  return { name: "PRIMARY", keys: [] };
}

/**
 * Everybody's, of one status or of any. An index is in order of id only within one status, so
 * `status` takes the place of the filter's `statuses`. Needs the indexes that `indexFor` names.
 */
export function findNewestOfCompany(
  status: ApplicationStatus | undefined,
  { filter, after, limit }: ListQuery<bigint>,
): Promise<bigint[]> {
  const { type } = filter;
  const index = indexFor(status, type);
  return selectIds(sql`
    SELECT a.id FROM applications a ${forceIndex(index.name)}
    WHERE ${status ? indexKeyIs("a.status", status) : sql`TRUE`}
      AND ${type ? indexKeyIs("a.type", type) : sql`TRUE`}
      AND ${isBelow("a.id", after)}
      AND ${matches({ ...filter, statuses: undefined, type: undefined })}
    ORDER BY ${backwardsThrough(index.keys, ["a.id"])}
    LIMIT ${limit}`);
}

/**
 * What waits for any of the approvers, apart from the viewer's own: `actingApproverId` as a query.
 * An application comes once for each approver for whom it waits. Needs the inbox's index on
 * (approver_id, waiting_since, application_id).
 */
export function findToDo(
  { viewerId, approverIds }: { viewerId: bigint; approverIds: bigint[] },
  { filter, after, limit }: ListQuery<TimeAndId>,
): Promise<TimeAndId[]> {
  const isOnPage = after
    ? sql`i.waiting_since >= ${after.at}
        AND (i.waiting_since > ${after.at} OR i.application_id > ${after.id})`
    : sql`i.waiting_since IS NOT NULL`;
  return db().$queryRaw`
    SELECT i.waiting_since AS at, i.application_id AS id
    FROM inbox i JOIN applications a ON a.id = i.application_id
    WHERE ${isOneOf("i.approver_id", approverIds)}
      AND a.applicant_id <> ${viewerId} AND a.filed_by_id <> ${viewerId}
      AND ${isOnPage} AND ${matches(filter)}
    ORDER BY i.waiting_since, i.application_id
    LIMIT ${limit}`;
}

/** Needs the inbox's index on (approver_id, answered_at, application_id, type, status). */
export function findAnsweredBy(
  approverId: bigint,
  { filter, after, limit }: ListQuery<TimeAndId>,
): Promise<TimeAndId[]> {
  const isOnPage = after
    ? sql`i.answered_at <= ${after.at}
        AND (i.answered_at < ${after.at} OR i.application_id < ${after.id})`
    : sql`i.answered_at IS NOT NULL`;
  return db().$queryRaw`
    SELECT i.answered_at AS at, i.application_id AS id
    FROM inbox i JOIN applications a ON a.id = i.application_id
    WHERE i.approver_id = ${approverId} AND ${isOnPage} AND ${matches(filter, "i")}
    ORDER BY i.answered_at DESC, i.application_id DESC
    LIMIT ${limit}`;
}

/** What waits for anybody. Needs the index on (waiting_since, id). */
export function findWaiting({ filter, after, limit }: ListQuery<TimeAndId>): Promise<TimeAndId[]> {
  const isOnPage = after
    ? sql`a.waiting_since >= ${after.at} AND (a.waiting_since > ${after.at} OR a.id > ${after.id})`
    : sql`a.waiting_since IS NOT NULL`;
  return db().$queryRaw`
    SELECT a.waiting_since AS at, a.id FROM applications a
    WHERE ${isOnPage} AND ${matches(filter)}
    ORDER BY a.waiting_since, a.id
    LIMIT ${limit}`;
}
