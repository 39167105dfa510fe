import { dialect } from "./client";
import { insertsOf, type NewRows, type Write } from "./insert-many";
import { queryPrepared } from "./prepared";
import { NO_READ, type Read } from "./read";
import { sql } from "./sql";
import type { Db } from "./types";

type Ids = { id: bigint }[];

/** One statement does it all: the other writes ride along as its `WITH` clauses. */
function onPostgres(tx: Db, table: string, insert: Write, alongside: Write[]): Promise<Ids> {
  const clauses = alongside.map((write, n) => sql`${sql.raw(`write_${n}`)} AS (${write})`);
  const prefix = clauses.length > 0 ? sql`WITH ${sql.join(clauses)}` : sql.empty;
  return queryPrepared(tx, `INSERT INTO ${table}`, sql`${prefix} ${insert} RETURNING id`);
}

async function onMysql(tx: Db, insert: Write, alongside: Write[]): Promise<Ids> {
  for (const write of alongside) await queryPrepared(tx, "write", write);
  // MySQL skips the /*M! */ part, and has to be asked.
  const returned = await queryPrepared<Ids>(tx, "insert", sql`${insert} /*M! RETURNING id */`);
  return returned.length > 0 ? returned : tx.$queryRaw`SELECT LAST_INSERT_ID() AS id`;
}

/** Inserts a row and answers with its id. The writes alongside must not depend on each other. */
export async function insertOne<Table extends "applications" | "audit_events">(
  tx: Db,
  table: Table,
  row: NewRows[Table],
  alongside: Write[] = [],
): Promise<bigint> {
  const [insert] = insertsOf(table, [row]) as [Write];
  const [inserted] = await (dialect() === "postgresql"
    ? onPostgres(tx, table, insert, alongside)
    : onMysql(tx, insert, alongside));
  if (!inserted) throw new Error(`The insert into ${table} gave no id.`);
  return inserted.id;
}

/** With its id known, an application can be one of the writes alongside. Only PostgreSQL can tell. */
export function nextApplicationId(): Read<bigint | undefined> {
  if (dialect() !== "postgresql") return NO_READ;
  return {
    selects: [{ values: sql`nextval('applications_id_seq')` }],
    parse: (rows) => rows.flat().map(BigInt)[0],
  };
}
