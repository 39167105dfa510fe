import { findInBatches } from "@/lib/db/batches";
import { rerouteNow } from "@/lib/organisation/change-organisation";
import { departmentKey, readDepartmentNames, readDepartments } from "@/lib/people/departments";
import { isOnlyHr } from "@/lib/people/rights";
import type { Importer, Plan, PlanContext } from "../importer";
import { memoise } from "../memoise";
import { ALIASES, COLUMN_SHAPES, VAGUE, type FileField } from "./columns";
import { describeRow } from "./describe";
import { planIdNumbers } from "./id-numbers";
import { identify } from "./identify";
import { planLeave } from "./leave";
import { read, type Entry } from "./read";
import { planReportingLines } from "./reporting-lines";
import { isChanged, isLeaving, planRow, type RowPlan } from "./row-plan";
import { checkLastAdmin, checkRow } from "./rules";
import { saveRows } from "./save";

async function compare(context: PlanContext, entries: Entry[]): Promise<RowPlan[]> {
  const { from, company, todayIn } = context;
  const known = await readDepartments(from, company);
  const spellings = new Map(known.map(({ name }) => [departmentKey(name), name]));
  const departments = {
    nameOf: await readDepartmentNames(from, company),
    spell: memoise((name: string) => spellings.get(departmentKey(name)) ?? name),
  };

  return (await identify(context, entries)).map(({ entry, person }) => {
    const today = todayIn(entry.fields.timeZone ?? person?.timeZone ?? null);
    return planRow(entry, person, today, departments);
  });
}

async function plan(context: PlanContext, entries: Entry[]): Promise<Plan> {
  const { from, actor, findings } = context;
  const rowPlans = await compare(context, entries);
  const managersFirst = await planReportingLines(context, rowPlans);
  await planIdNumbers(context, rowPlans);
  await checkLastAdmin(context, rowPlans);
  const onlyHr = actor !== null && (await isOnlyHr(actor, from));
  await planLeave(context, rowPlans, onlyHr);
  for (const rowPlan of rowPlans) {
    checkRow(context, rowPlan, onlyHr);
    if (isChanged(rowPlan))
      findings.note(rowPlan.person ? "change" : "add", () => describeRow(rowPlan));
    else findings.noteUnchanged();
  }

  const changed = managersFirst.filter(isChanged);
  const leaverIds = changed.filter(isLeaving).flatMap(({ person }) => person?.id ?? []);
  const leaversReports = await findInBatches(leaverIds, (ids) =>
    from.employee.findMany({ where: { managerId: { in: ids } }, select: { id: true } }),
  );
  return {
    people: [...changed.flatMap(({ person }) => person ?? []), ...leaversReports].map(
      ({ id }) => id,
    ),
    needsCompanyLock: changed.length > 0,
    apply: (tx, advance) => saveRows({ ...context, from: tx }, changed, advance),
    afterCommit: rerouteNow,
  };
}

export const employeesImporter: Importer<FileField, Entry> = {
  aliases: ALIASES,
  shapes: COLUMN_SHAPES,
  vague: VAGUE,
  required: [["email", "employee_number"]],
  wanted: [
    "email",
    "job_title",
    "probation_end",
    "last_day",
    "allowance",
    "days_taken",
    "days_left",
    "work_days",
  ],
  dates: ["start_date", "probation_end", "last_day", "service_start"],
  template: (today) => [
    {
      ...{ name: "Ann Lee", email: "ann.lee@example.com", start_date: { date: "2021-04-19" } },
      ...{ manager_email: null, department: "Sales", role: "employee", status: "regular" },
      ...{ id_type: "passport", id_number: "E12345678", job_title: "Head of sales" },
      ...{ employee_number: "E001", allowance: 25, days_taken: 4.5, work_days: "Mon-Fri" },
    },
    {
      ...{ name: "Bo Chen", email: "bo.chen@example.com", start_date: { date: today } },
      ...{ manager_email: "ann.lee@example.com", department: "Sales", status: "probation" },
      employee_number: "E002",
    },
  ],
  read,
  plan,
};
