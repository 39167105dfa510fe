import type { Span } from "@/lib/time/spans";
import { queryPrepared } from "./prepared";
import { sql } from "./sql";
import type { ApplicationStatus, Db, Prisma } from "./types";

interface OfApplicant {
  applicantId: bigint;
  types: string[];
  statuses: ApplicationStatus[];
  employment?: number;
  overlapping?: Span;
}

export type Match = { slotKey: string } | OfApplicant;

function conditionOf(match: Match): Prisma.Sql {
  if ("slotKey" in match) return sql`slot_key = ${match.slotKey}`;
  const { applicantId, types, statuses, employment, overlapping: span } = match;
  return sql`applicant_id = ${applicantId}
    AND type IN (${sql.join(types)}) AND status IN (${sql.join(statuses)})
    ${employment === undefined ? sql.empty : sql`AND employment = ${employment}`}
    ${span ? sql`AND span_end > ${span.start} AND span_start < ${span.end}` : sql.empty}`;
}

/** The applications that meet any of these. A union, so that each is served by its own index. */
export async function findApplicationIds(from: Db, matches: Match[]): Promise<bigint[]> {
  if (matches.length === 0) return [];
  const selects = matches.map((one) => sql`SELECT id FROM applications WHERE ${conditionOf(one)}`);
  const statement = sql.join(selects, " UNION ALL ");
  const rows = await queryPrepared<{ id: bigint }[]>(from, "obstacles", statement);
  return rows.map(({ id }) => id);
}
