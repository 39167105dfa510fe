// Prisma's `createMany` compiles a statement value by value, at several times the database's cost.
import { batchesOf } from "./batches";
import { dialect } from "./client";
import { columnOf } from "./columns";
import { sql } from "./sql";
import type { Db, Prisma } from "./types";

/** A statement that has been built and not yet sent, so that it can travel with others. */
export type Write = Prisma.Sql;

export interface NewRows {
  applications: Prisma.ApplicationCreateManyInput;
  audit_events: Prisma.AuditEventCreateManyInput;
  employees: Prisma.EmployeeCreateManyInput;
  inbox: Prisma.InboxEntryCreateManyInput;
  leave_ledger: Prisma.LeaveEntryCreateManyInput;
  notifications: Prisma.NotificationCreateManyInput;
  outbox: Prisma.OutboxMessageCreateManyInput;
  punches: Prisma.PunchCreateManyInput;
  search_words: Prisma.SearchWordCreateManyInput;
  users: Prisma.UserCreateManyInput;
}

type Values = Record<string, unknown>;

interface Batch {
  table: string;
  /** Each field's column. */
  columns: [field: string, column: string][];
  rows: Values[];
}

function toJson(value: unknown): string {
  return JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part));
}

/** All rows travel as one JSON parameter, which the table's own row type takes apart. */
function postgresInsert({ table, columns, rows }: Batch, skipDuplicates: boolean): Prisma.Sql {
  const records = rows.map((row) => {
    const record: Values = {};
    for (const [field, column] of columns) record[column] = row[field];
    return record;
  });
  const names = sql.raw(columns.map(([, column]) => `"${column}"`).join());
  return sql`
    INSERT INTO ${sql.raw(table)} (${names}) SELECT ${names}
    FROM json_populate_recordset(NULL::${sql.raw(table)}, ${toJson(records)}::json)
    ${skipDuplicates ? sql`ON CONFLICT DO NOTHING` : sql.empty}`;
}

function toMysqlValue(value: unknown = null): unknown {
  const isJson = typeof value === "object" && value !== null && !(value instanceof Date);
  return isJson ? toJson(value) : value;
}

function mysqlInsert({ table, columns, rows }: Batch, skipDuplicates: boolean): Prisma.Sql {
  const names = sql.raw(columns.map(([, column]) => `\`${column}\``).join());
  const tuples = rows.map(
    (row) => sql`(${sql.join(columns.map(([field]) => toMysqlValue(row[field])))})`,
  );
  return sql`
    INSERT ${skipDuplicates ? sql`IGNORE` : sql.empty} INTO ${sql.raw(table)} (${names})
    VALUES ${sql.join(tuples)}`;
}

interface InsertOptions {
  skipDuplicates?: boolean;
}

function* buildInserts(table: string, newRows: Values[], options: InsertOptions): Generator<Write> {
  const insert = dialect() === "postgresql" ? postgresInsert : mysqlInsert;
  const fields = new Set<string>();
  for (const row of newRows) for (const field in row) fields.add(field);
  const columns: Batch["columns"] = [...fields].map((field) => [field, columnOf(field)]);
  for (const rows of batchesOf(newRows)) {
    yield insert({ table, columns, rows }, options.skipDuplicates ?? false);
  }
}

/** What `insertMany` would send. */
export function insertsOf<Table extends keyof NewRows>(
  table: Table,
  newRows: NewRows[Table][],
): Write[] {
  return [...buildInserts(table, newRows, {})];
}

/** Sends writes one by one, and answers how many rows they touched. */
export async function sendWrites(tx: Db, writes: Iterable<Write>): Promise<number> {
  let count = 0;
  for (const write of writes) count += await tx.$executeRaw(write);
  return count;
}

/**
 * Inserts rows in their order, a batch to a statement, and answers how many went in. A column takes
 * its default only if no row has the field; otherwise a row without it stores null.
 */
export function insertMany<Table extends keyof NewRows>(
  tx: Db,
  table: Table,
  newRows: NewRows[Table][],
  options: InsertOptions = {},
): Promise<number> {
  return sendWrites(tx, buildInserts(table, newRows, options));
}
