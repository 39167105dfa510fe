// The first read under the lock. Three things come in one statement, since each trip to the
// database costs more than what it fetches.
import { columnOf } from "./columns";
import type { DeciderRow } from "./deciders";
import { Prisma } from "./generated/postgresql/client";
import { queryPrepared } from "./prepared";
import { sql } from "./sql";
import type { Db, Row } from "./types";

const EMPLOYEE_COLUMNS = sql.raw(
  Object.keys(Prisma.EmployeeScalarFieldEnum)
    .map((field) => `e.${columnOf(field)} AS "${field}"`)
    .join(),
);

type JsonField = {
  [Field in keyof Row.Employee]: Prisma.JsonArray extends Row.Employee[Field] ? Field : never;
}[keyof Row.Employee];

/** MariaDB gives JSON as text. The result's type refuses a JSON column that is not listed. */
function parseJsonFields(row: Row.Employee): Record<JsonField, Prisma.JsonValue> {
  const parse = (value: Prisma.JsonValue): Prisma.JsonValue =>
    typeof value === "string" ? JSON.parse(value) : value;
  return {
    workWeeks: parse(row.workWeeks),
    shift: parse(row.shift),
    pastLeaveTerms: parse(row.pastLeaveTerms),
  };
}

interface RawRow extends Row.Employee {
  m_name: string;
  m_status: DeciderRow["status"];
  m_last_day: Date | null;
  m_time_zone: string | null;
  first_event_id: bigint | null;
}

export interface ApplicantRow {
  employee: Row.Employee;
  manager?: Pick<Row.Employee, "id" | "name" | "status" | "lastDay" | "timeZone">;
  isKeyUsed: boolean;
}

/** A person, their manager, and whether an audit event has that request key. */
export async function selectApplicant(
  from: Db,
  id: bigint,
  requestKey: string | null = null,
): Promise<ApplicantRow | undefined> {
  const statement = sql`
    SELECT ${EMPLOYEE_COLUMNS},
      m.name AS m_name, m.status AS m_status, m.last_day AS m_last_day, m.time_zone AS m_time_zone,
      (SELECT id FROM audit_events WHERE request_key = ${requestKey}) AS first_event_id
    FROM employees e LEFT JOIN employees m ON m.id = e.manager_id
    WHERE e.id = ${id}`;
  const [row] = await queryPrepared<RawRow[]>(from, "applicant", statement);
  if (!row) return undefined;

  const { m_name, m_status, m_last_day, m_time_zone, first_event_id, ...employee } = row;
  const manager = { name: m_name, status: m_status, lastDay: m_last_day, timeZone: m_time_zone };
  return {
    employee: { ...employee, ...parseJsonFields(employee) },
    manager: employee.managerId ? { id: employee.managerId, ...manager } : undefined,
    isKeyUsed: first_event_id !== null,
  };
}
