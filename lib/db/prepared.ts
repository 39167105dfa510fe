// The few statements that every submission sends. Prisma's client costs several times what the
// driver does, and PostgreSQL takes longer to plan them than to run them. So they go straight to
// Prisma's adapter, inside the same transaction, and PostgreSQL prepares them once a connection.
import { ColumnTypeEnum, type ArgType, type SqlResultSet } from "@prisma/driver-adapter-utils";
import { connectionBehind } from "./adapter-link";
import type { Db, Prisma } from "./types";

const LABEL = /^\/\* ([\w ]+) \*\//;
/** A connection never forgets a prepared statement, so their number must have a bound. */
const MOST_STATEMENTS = 100;
const ANY_VALUE: ArgType = { scalarType: "unknown", arity: "scalar" };

/** The adapter gives these as text. Everything else it has parsed. */
const PARSERS: Record<number, (text: string) => unknown> = {
  [ColumnTypeEnum.Int64]: BigInt,
  [ColumnTypeEnum.Date]: (text) => new Date(text),
  [ColumnTypeEnum.DateTime]: (text) => new Date(text),
  [ColumnTypeEnum.Json]: JSON.parse,
};

// Only the bundle that made the client names statements, so no two of these maps can disagree.
const names = new Map<string, string>();

/** The name under which the PostgreSQL driver keeps a statement. Empty, unless it has a label. */
export function preparedNameOf({ sql: text }: { sql: string }): string {
  const label = LABEL.exec(text)?.[1];
  if (!label) return "";
  if (!names.has(text) && names.size < MOST_STATEMENTS) names.set(text, `${names.size} ${label}`);
  return names.get(text) ?? "";
}

function toRows({ columnNames, columnTypes, rows }: SqlResultSet): unknown[] {
  const parsers = columnTypes.map((type) => PARSERS[type]);
  return rows.map((values) => {
    const row: Record<string, unknown> = {};
    columnNames.forEach((name, index) => {
      const [value, parse] = [values[index], parsers[index]];
      row[name] = parse && value !== null ? parse(value as string) : value;
    });
    return row;
  });
}

/** `$queryRaw`, for a statement that has few variants and the same plan whatever its values. */
export async function queryPrepared<Rows extends unknown[]>(
  from: Db,
  label: string,
  statement: Prisma.Sql,
): Promise<Rows> {
  const connection = connectionBehind(from);
  if (!connection) return from.$queryRaw<Rows>(statement);

  const text = connection.provider === "postgres" ? statement.text : statement.sql;
  const args = statement.values;
  const query = { sql: `/* ${label} */ ${text}`, args, argTypes: args.map(() => ANY_VALUE) };
  return toRows(await connection.queryRaw(query)) as Rows;
}
