// PostgreSQL takes longer to plan a small statement than to run it. The few that every submission
// sends are prepared once on each connection. Lists are not: their best plan depends on the filter.
import { sql } from "./sql";
import type { Prisma } from "./types";

const LABEL = /^\/\* ([\w ]+) \*\//;
/** A connection never forgets a prepared statement, so their number must have a bound. */
const MOST_STATEMENTS = 100;

const names = new Map<string, string>();

/** For a statement that has few variants, and the same plan whatever its values. */
export function prepared(label: string, statement: Prisma.Sql): Prisma.Sql {
  return sql`/* ${sql.raw(label)} */ ${statement}`;
}

/** The name under which the driver keeps a statement, if it is to be kept. */
export function preparedNameOf({ sql: text }: { sql: string }): string {
  const label = LABEL.exec(text)?.[1];
  if (!label) return "";
  if (!names.has(text) && names.size < MOST_STATEMENTS) names.set(text, `${names.size} ${label}`);
  return names.get(text) ?? "";
}
