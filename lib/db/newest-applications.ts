// HR's list of every application. Each filter has one good plan, which is spelt out here, since
// left to itself either database reads the whole table for some of them.
import { db, dialect } from "./client";
import { sql } from "./sql";
import type { ApplicationStatus, Prisma } from "./types";

export interface Wanted {
  type?: string;
  statuses?: ApplicationStatus[];
  applicantIds?: bigint[];
  /** The applicant has a search word in each of these ranges. */
  words?: { gte: string; lt: string }[];
  beforeId?: bigint;
}

function conditionsOf({ type, statuses, applicantIds, words = [], beforeId }: Wanted): Prisma.Sql {
  const conditions = [
    type && sql`type = ${type}`,
    statuses && sql`status IN (${sql.join(statuses)})`,
    // A list in SQL cannot be empty, and nobody has the id 0.
    applicantIds && sql`applicant_id IN (${sql.join([0n, ...applicantIds])})`,
    beforeId !== undefined && sql`id < ${beforeId}`,
    // Unlike EXISTS, this is never turned into a join that begins with everyone who matches.
    ...words.map(
      ({ gte, lt }) => sql`(SELECT 1 FROM search_words
        WHERE employee_id = applicant_id AND word >= ${gte} AND word < ${lt} LIMIT 1) IS NOT NULL`,
    ),
  ];
  return sql.join([sql`TRUE`, ...conditions.filter(Boolean)], " AND ");
}

/** Walks back along the index of that status and type, and stops at the limit. */
function alongIndex(
  { type, ...rest }: Wanted,
  status: string | undefined,
  limit: number,
): Prisma.Sql {
  const keys = Object.entries({ status, type }).filter(([, value]) => value !== undefined);
  const columns = [...keys.map(([column]) => column), "id"];
  const isMysql = dialect() === "mysql";
  const index = keys.length > 0 ? `applications_${columns.join("_")}_idx` : "PRIMARY";
  // PostgreSQL takes no hint, but only that index has this order. It would drop a column from the
  // order if it saw that there is but one value.
  const order = (isMysql ? ["id"] : columns).map((column) => `${column} DESC`);
  const matches = keys.map(([column, value]) => sql`${sql.raw(column)} IN (${value}, ${value})`);
  return sql`(SELECT id FROM applications ${sql.raw(isMysql ? `FORCE INDEX (${index})` : "")}
    WHERE ${sql.join([...matches, conditionsOf(rest)], " AND ")}
    ORDER BY ${sql.raw(order.join())} LIMIT ${limit})`;
}

function candidates(wanted: Wanted, limit: number): Prisma.Sql {
  if (wanted.applicantIds) return sql`SELECT id FROM applications WHERE ${conditionsOf(wanted)}`;
  const { statuses = [undefined], ...rest } = wanted;
  return sql.join(
    statuses.map((status) => alongIndex(rest, status, limit)),
    " UNION ALL ",
  );
}

export async function findNewestIds(wanted: Wanted, limit: number): Promise<bigint[]> {
  // `id + 0` keeps the planner from walking the primary key in search of a few people.
  const rows = await db().$queryRaw<{ id: bigint }[]>`
    SELECT id FROM (${candidates(wanted, limit)}) found ORDER BY id + 0 DESC LIMIT ${limit}`;
  return rows.map(({ id }) => BigInt(id));
}
