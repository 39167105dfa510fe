import { sql } from "./sql";
import type { Db, EmploymentStatus, Role } from "./types";

export interface DeciderRow {
  id: bigint;
  role: Role;
  status: EmploymentStatus;
  managerId: bigint | null;
  lastDay: Date | null;
  timeZone: string | null;
}

const COLUMNS = sql.raw("e.id, e.role, e.status, e.manager_id, e.last_day, e.time_zone");

interface RawRow extends Pick<DeciderRow, "id" | "role" | "status"> {
  manager_id: bigint | null;
  last_day: Date | null;
  time_zone: string | null;
}

/**
 * HR, the admins, the given people and the managers' managers, in one statement. A union, because
 * the same conditions joined by OR make both databases scan the table.
 */
export async function selectDeciders(
  from: Db,
  managerIds: bigint[],
  otherIds: bigint[],
): Promise<DeciderRow[]> {
  // A list in SQL cannot be empty, and nobody has the id 0.
  const managers = sql.join([0n, ...managerIds]);
  const rows = await from.$queryRaw<RawRow[]>`
    SELECT ${COLUMNS} FROM employees e WHERE e.role IN ('hr', 'admin')
    UNION ALL
    SELECT ${COLUMNS} FROM employees e WHERE e.id IN (${sql.join([managers, ...otherIds])})
    UNION ALL
    SELECT ${COLUMNS} FROM employees m JOIN employees e ON e.id = m.manager_id
    WHERE m.id IN (${managers})`;
  return rows.map(({ id, role, status, manager_id, last_day, time_zone }) => ({
    id,
    role,
    status,
    managerId: manager_id,
    lastDay: last_day,
    timeZone: time_zone,
  }));
}
