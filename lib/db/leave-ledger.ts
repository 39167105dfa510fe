import { queryPrepared } from "./prepared";
import { sql } from "./sql";
import type { Db } from "./types";

interface SumRow {
  revision: string;
  date: Date | null;
  adjusted: unknown;
  pending: unknown;
  used: unknown;
}

export interface LedgerSums {
  /** The company's, as of this statement. */
  revision: string;
  sums: { date: Date; _sum: { adjusted: number; pending: number; used: number } }[];
}

/** One ledger summed by date. The revision comes with it, to save a statement under the lock. */
export async function sumLedger(
  from: Db,
  owner: { id: bigint; employment: number },
  leaveType: string,
): Promise<LedgerSums> {
  const statement = sql`
    SELECT c.revision, e.date,
      SUM(e.adjusted) AS adjusted, SUM(e.pending) AS pending, SUM(e.used) AS used
    FROM company c
    LEFT JOIN leave_ledger e ON e.employee_id = ${owner.id}
      AND e.leave_type = ${leaveType} AND e.employment = ${owner.employment}
    WHERE c.id = 1
    GROUP BY c.revision, e.date`;
  const rows = await queryPrepared<[SumRow, ...SumRow[]]>(from, "ledger", statement);
  // A sum is a bigint on PostgreSQL and a decimal on MySQL.
  const sums = rows.flatMap(({ date, adjusted, pending, used }) => {
    const _sum = { adjusted: Number(adjusted), pending: Number(pending), used: Number(used) };
    return date ? [{ date, _sum }] : [];
  });
  return { revision: rows[0].revision, sums };
}
