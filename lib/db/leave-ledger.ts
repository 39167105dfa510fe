import type { Read } from "./read";
import { sql } from "./sql";

export interface LedgerSums {
  /** The company's, as of this statement. */
  revision: string;
  /** Without the dates on which the entries cancel out. */
  sums: { date: string; adjusted: number; pending: number; used: number }[];
}

/** One ledger summed by date. The revision comes with it, to save a statement under the lock. */
export function ledgerSums(
  owner: { id: bigint; employment: number },
  leaveType: string,
): Read<LedgerSums> {
  const values = sql`c.revision, e.date, SUM(e.adjusted), SUM(e.pending), SUM(e.used)`;
  const source = sql`FROM company c
    LEFT JOIN leave_ledger e ON e.employee_id = ${owner.id}
      AND e.leave_type = ${leaveType} AND e.employment = ${owner.employment}
    WHERE c.id = 1
    GROUP BY c.revision, e.date`;
  return {
    selects: [{ values, source }],
    parse: (rows) => ({
      revision: rows[0]?.[0] ?? "",
      sums: rows.flatMap(([, date, ...amounts]) => {
        const [adjusted = 0, pending = 0, used = 0] = amounts.map(Number);
        return date && (adjusted || pending || used) ? { date, adjusted, pending, used } : [];
      }),
    }),
  };
}
