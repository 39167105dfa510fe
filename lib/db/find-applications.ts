import type { Span } from "@/lib/time/spans";
import type { Read } from "./read";
import { sql } from "./sql";
import type { ApplicationStatus, Prisma } from "./types";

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

/** The applications that meet any of these. */
export function idsMatching(matches: Match[]): Read<bigint[]> {
  return {
    selects: matches.map((match) => ({
      values: sql`id`,
      source: sql`FROM applications WHERE ${conditionOf(match)}`,
    })),
    parse: (rows) => rows.flat().map(BigInt),
  };
}
