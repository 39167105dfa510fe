// The two statements of a submission that are written by hand. Prisma's client would need six for
// them, and all of those would run while the applicant is locked.
import { dialect } from "./client";
import { sql, toJson } from "./sql";
import type { Db, Prisma, Row } from "./types";

type Manager = Pick<Row.Employee, "id" | "name" | "status" | "lastDay" | "timeZone" | "managerId">;

export interface ApplicantRow {
  employee: Row.Employee;
  manager?: Manager;
  /** Whether an audit event has that request key already. */
  isKeyUsed: boolean;
  /** The revision of the company's configuration, as it is now. */
  revision: string;
}

interface JoinedRow extends Row.Employee {
  managerName: string;
  managerStatus: Manager["status"];
  managerLastDay: Date | null;
  managerTimeZone: string | null;
  managersManagerId: bigint | null;
  firstEventId: bigint | null;
  revision: string;
}

/** MariaDB keeps JSON as text, and a raw query gives it back so. */
function parseJson(value: Prisma.JsonValue): Prisma.JsonValue {
  return typeof value === "string" ? JSON.parse(value) : value;
}

export async function selectApplicant(
  from: Db,
  id: bigint,
  requestKey: string | null = null,
): Promise<ApplicantRow | undefined> {
  const [row] = await from.$queryRaw<JoinedRow[]>`
    SELECT e.id, e.name, e.employee_number AS "employeeNumber", e.number_key AS "numberKey",
      e.search_key AS "searchKey", e.job_title AS "jobTitle", e.role, e.status,
      e.employment, e.start_date AS "startDate", e.probation_end AS "probationEnd",
      e.last_day AS "lastDay", e.service_start AS "serviceStart", e.added_on AS "addedOn",
      e.anonymised_at AS "anonymisedAt", e.manager_id AS "managerId",
      e.department_id AS "departmentId", e.time_zone AS "timeZone", e.locale,
      e.calendar_code AS "calendarCode", e.work_weeks AS "workWeeks", e.shift,
      e.calendar_changes AS "calendarChanges", e.roster,
      e.id_type AS "idType", e.id_sealed AS "idSealed", e.id_hash AS "idHash",
      e.past_leave_terms AS "pastLeaveTerms", e.allowances,
      m.name AS "managerName", m.status AS "managerStatus", m.last_day AS "managerLastDay",
      m.time_zone AS "managerTimeZone", m.manager_id AS "managersManagerId",
      (SELECT id FROM audit_events WHERE request_key = ${requestKey}) AS "firstEventId",
      (SELECT revision FROM company WHERE id = 1) AS revision
    FROM employees e LEFT JOIN employees m ON m.id = e.manager_id
    WHERE e.id = ${id}`;
  if (!row) return undefined;

  const { firstEventId, revision, ...people } = row;
  const {
    managerName: name,
    managerStatus: status,
    managerLastDay: lastDay,
    managerTimeZone: timeZone,
    managersManagerId: managerId,
    ...employee
  } = people;
  return {
    employee: {
      ...employee,
      workWeeks: parseJson(employee.workWeeks),
      shift: parseJson(employee.shift),
      calendarChanges: parseJson(employee.calendarChanges),
      roster: parseJson(employee.roster),
      pastLeaveTerms: parseJson(employee.pastLeaveTerms),
      allowances: parseJson(employee.allowances),
    },
    manager: employee.managerId
      ? { id: employee.managerId, name, status, lastDay, timeZone, managerId }
      : undefined,
    isKeyUsed: firstEventId !== null,
    revision,
  };
}

type NewApplication = Omit<Row.Application, "id" | "form" | "details" | "rounds"> & {
  form: object | null;
  details: object;
  rounds: object;
};

/** Answers with the new application's id. */
export async function insertApplication(tx: Db, row: NewApplication): Promise<bigint> {
  // MySQL has no RETURNING. It skips this kind of comment, which MariaDB runs.
  const returning = dialect() === "postgresql" ? sql`RETURNING id` : sql`/*M! RETURNING id */`;
  const [inserted] = await tx.$queryRaw<{ id: bigint }[]>`
    INSERT INTO applications (
      type, status, version, applicant_id, filed_by_id, employment,
      form, details, rounds, slot_key,
      span_start, span_end, minutes, category, replaces_leave,
      created_at, waiting_since, decided_at, closed_at
    ) VALUES (
      ${row.type}, ${row.status}, ${row.version}, ${row.applicantId}, ${row.filedById},
      ${row.employment},
      ${row.form && toJson(row.form)}, ${toJson(row.details)}, ${toJson(row.rounds)}, ${row.slotKey},
      ${row.spanStart}, ${row.spanEnd}, ${row.minutes}, ${row.category}, ${row.replacesLeave},
      ${row.createdAt}, ${row.waitingSince}, ${row.decidedAt}, ${row.closedAt}
    ) ${returning}`;
  if (inserted) return inserted.id;
  const [{ id }] = await tx.$queryRaw<[{ id: bigint }]>`SELECT LAST_INSERT_ID() AS id`;
  return id;
}
