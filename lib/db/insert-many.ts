// Prisma's `createMany` compiles its statement anew each time, value by value, which costs more than
// the database's own work: for the one row of a submission, as for the thousands of an import.
import { batchesOf } from "./batches";
import { dialect } from "./client";
import { sql, toJson } from "./sql";
import type { Db, Prisma } from "./types";

export interface NewRows {
  audit_events: Prisma.AuditEventCreateManyInput;
  employees: Prisma.EmployeeCreateManyInput;
  leave_ledger: Prisma.LeaveEntryCreateManyInput;
  notifications: Prisma.NotificationCreateManyInput;
  outbox: Prisma.OutboxMessageCreateManyInput;
  payroll_rows: Prisma.PayrollRowCreateManyInput;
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

/** The column of a model's field: `start_date` for `startDate`. */
function columnOf(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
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

/**
 * Inserts rows in their order, a batch to a statement, and answers how many went in. A column takes
 * its default only if no row has the field; otherwise a row without it stores null.
 */
export async function insertMany<Table extends keyof NewRows>(
  tx: Db,
  table: Table,
  newRows: NewRows[Table][],
  { skipDuplicates = false } = {},
): Promise<number> {
  const insert = dialect() === "postgresql" ? postgresInsert : mysqlInsert;
  const fields = new Set<string>();
  for (const row of newRows) for (const field in row) fields.add(field);
  const columns: Batch["columns"] = [...fields].map((field) => [field, columnOf(field)]);

  let count = 0;
  for (const rows of batchesOf<Values>(newRows)) {
    count += await tx.$executeRaw(insert({ table, columns, rows }, skipDuplicates));
  }
  return count;
}

/**
 * PostgreSQL keeps the plan of a foreign-key check. One made while a table was small scans it, and
 * would go on scanning it for every row while this transaction makes it large.
 */
export async function prepareForBulkWrites(tx: Db): Promise<void> {
  if (dialect() !== "postgresql") return;
  await tx.$executeRaw`SET LOCAL enable_seqscan = off`;
  // A scan that cannot be avoided would now look dear enough to compile.
  await tx.$executeRaw`SET LOCAL jit = off`;
  await tx.$executeRaw`DISCARD PLANS`;
}
