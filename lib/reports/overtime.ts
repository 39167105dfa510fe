import { spanOf } from "@/lib/approvals/application";
import { loadSchedule } from "@/lib/calendar/schedule";
import type { Company } from "@/lib/company/company";
import { db } from "@/lib/db/client";
import { walkPeople } from "@/lib/exports/scope";
import { OVERTIME_CLASSES, type OvertimeDetails } from "@/lib/forms/overtime";
import { groupBy } from "@/lib/group";
import { translate } from "@/lib/i18n/translate";
import { sumOf } from "@/lib/leave/days";
import { splitOvertime, type OvertimePart } from "@/lib/overtime/parts";
import type { Person } from "@/lib/people/person";
import type { IsoDate } from "@/lib/time/dates";
import { spanOfDates } from "@/lib/time/spans";
import type { Figures, Period } from "./report";

export interface WorkedOvertime extends OvertimePart, Pick<OvertimeDetails, "compensation"> {
  personId: bigint;
}

/** A batch of people's approved overtime on these dates, divided at midnight, in one statement. */
export async function readOvertime(
  company: Company,
  people: Person[],
  { from, to }: { from: IsoDate; to: IsoDate },
): Promise<WorkedOvertime[]> {
  const { start, end } = spanOfDates(from, to);
  const applications = await db().application.findMany({
    where: {
      applicantId: { in: people.map(({ id }) => id) },
      type: "overtime",
      status: "approved",
      spanStart: { lt: end },
      spanEnd: { gt: start },
    },
    select: { applicantId: true, spanStart: true, spanEnd: true, details: true },
  });
  const byPerson = groupBy(applications, ({ applicantId }) => applicantId);

  const worked: WorkedOvertime[] = [];
  for (const person of people) {
    const schedule = await loadSchedule(db(), company, person);
    for (const application of byPerson.get(person.id) ?? []) {
      const { compensation } = application.details as OvertimeDetails;
      const span = spanOf(application);
      const parts = span ? splitOvertime(schedule, span) : [];
      worked.push(...parts.map((part) => ({ ...part, compensation, personId: person.id })));
    }
  }
  return worked.filter(({ date }) => date >= from && date <= to);
}

export async function overtimeFigures(period: Period): Promise<Figures> {
  const { company, locale } = period;
  const minutes = new Map<string | null, number[]>();
  for await (const people of walkPeople(period)) {
    const departments = new Map(people.map(({ id, department }) => [id, department]));
    for (const part of await readOvertime(company, people, period)) {
      const department = departments.get(part.personId) ?? null;
      const sums = OVERTIME_CLASSES.map(
        (name, at) =>
          (minutes.get(department)?.[at] ?? 0) + (name === part.class ? part.minutes : 0),
      );
      minutes.set(department, sums);
    }
  }
  const rows = [...minutes].map(([department, sums]) => ({
    label: department ?? translate(locale, { key: "reports.overtime.noDepartment" }),
    values: sums.map((sum) => sum / 60),
  }));
  return {
    series: OVERTIME_CLASSES.map((name) => ({
      label: translate(locale, { key: `reports.overtime.${name}` }),
      charted: true,
    })),
    rows: rows.sort((a, b) => sumOf(b.values, Number) - sumOf(a.values, Number)),
  };
}
