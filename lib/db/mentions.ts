import { dialect } from "./client";
import { sql } from "./sql";
import type { Db } from "./types";

const JSON_COLUMNS = { notifications: "message", outbox: "payload", webhook_deliveries: "body" };

/** The rows whose JSON holds one of these strings as a whole value. It reads the whole table. */
export async function findMentions(
  from: Db,
  table: keyof typeof JSON_COLUMNS,
  values: string[],
): Promise<bigint[]> {
  const type = dialect() === "postgresql" ? "TEXT" : "BINARY";
  const text = sql.raw(`CAST(${JSON_COLUMNS[table]} AS ${type})`);
  const tests = values.map((value) => sql`POSITION(${JSON.stringify(value)} IN ${text}) > 0`);
  const rows = await from.$queryRaw<{ id: bigint }[]>`
    SELECT id FROM ${sql.raw(table)} WHERE ${sql.join(tests, " OR ")}`;
  return rows.map(({ id }) => BigInt(id));
}
