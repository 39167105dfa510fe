import { roundFigure } from "@/lib/base/round";
import { batchesOf } from "@/lib/db/batches";
import { foldWord, unitOf } from "@/lib/files/headings";
import { SHAPES } from "@/lib/files/shapes";
import { line } from "@/lib/forms/fields";
import { signedDays } from "@/lib/forms/leave-balances";
import type { Unit } from "@/lib/forms/mends";
import { LOCALES } from "@/lib/i18n/locales";
import {
  applyOpeningBalances,
  planOpeningBalances,
  type OpeningPlan,
} from "@/lib/leave/opening-balances";
import { leaveTypeName, translatableName } from "@/lib/leave/type-names";
import { currentPolicy, readLeaveTypes, type LeaveType } from "@/lib/leave/types";
import type { IsoDate } from "@/lib/time/dates";
import { HOURS_PER_WORKDAY } from "@/lib/time/spans";
import type { Importer, Plan, PlanContext } from "./importer";
import { PERSON_ALIASES, PERSON_FIELDS, readPerson, withPeople, type Naming } from "./people";
import { withoutRepeats } from "./repeats";
import type { RowReader } from "./row-reader";

const ALIASES = {
  ...PERSON_ALIASES,
  leave_type: [
    "type",
    "type of leave",
    "leave",
    "time off type",
    "absence type",
    "policy",
    "假期类型",
    "假别",
    "假期",
    "请假类型",
    "类型",
  ],
  days: [
    ...["available", "balance", "opening balance", "remaining", "days left", "days remaining"],
    ...["left", "closing balance", "leave balance", "remaining balance", "available balance"],
    ...["days available", "remaining leave"],
    ...["余额", "期初余额", "剩余天数", "可用天数", "剩余", "天数"],
  ],
  unit: ["units", "单位"],
  date: ["as of", "as at", "on", "effective date", "日期", "截至日期", "生效日期"],
};

const FIELD_OF_REFUSAL = { leaveType: "leave_type", date: "date", days: "days" } as const;
/** More than this many years' allowance is likelier to be hours, or a slip. */
const PLAUSIBLE_YEARS = 3;
const typeName = line();

interface Entry {
  row: number;
  who: Naming;
  /** Empty when the file has no such column. */
  leaveType: string;
  /** Null for an empty cell. */
  amount: number | null;
  /** Days, unless given. */
  unit?: Unit;
  date?: IsoDate;
}

/** Each leave type by its code, and by its name in every language. */
function typesByWord(types: LeaveType[]): Map<string, LeaveType> {
  const names = types.flatMap((type) =>
    LOCALES.map((locale) => [foldWord(leaveTypeName(locale, type)), type] as const),
  );
  return new Map([...names, ...types.map((type) => [foldWord(type.code), type] as const)]);
}

function askForType(
  { company, findings }: PlanContext,
  { row, leaveType: value }: Entry,
  types: LeaveType[],
): void {
  const candidates = types
    .filter((type) => currentPolicy(type, company).daysPerYear !== null)
    .map((type) => ({ value: type.code, label: translatableName(type) }));
  const key = value ? "imports.balances.unknownType" : "imports.balances.noType";
  findings.unknown(row, "leave_type", { key, values: { value } }, value, candidates);
}

/** The row's amount in days. Undefined, with the reason noted, if it gives none to store. */
function daysOf(
  { company, findings }: PlanContext,
  entry: Entry,
  type: LeaveType,
): number | undefined {
  const { row, amount, unit } = entry;
  const { daysPerYear: yearly, unit: countedIn } = currentPolicy(type, company);
  if (amount === null) {
    // An export has an empty amount for each type that keeps no balance.
    if (yearly === null) findings.noteUnchanged();
    else findings.reject(row, "days", { key: "files.row.blank" });
    return undefined;
  }
  // Hours of a type that is counted in hours stay those hours, however long a day is.
  if (unit === "hours" && countedIn === "hours") return amount / HOURS_PER_WORKDAY;
  const days = unit ? findings.inDays(row, "days", amount, unit) : amount;
  if (days === undefined) return undefined;
  if (!signedDays.safeParse(days).success) {
    findings.reject(row, "days", { key: "imports.balances.tooMany", values: { days } });
    return undefined;
  }
  if (yearly && Math.abs(days) > yearly * PLAUSIBLE_YEARS) {
    const asHours = roundFigure(days / HOURS_PER_WORKDAY);
    const label = { key: "imports.options.asHours" as const, values: { days: asHours } };
    const message = { key: "imports.balances.implausible" as const, values: { days, yearly } };
    findings.doubt(row, "days", message, unit ? [] : [{ value: String(asHours), label }]);
  }
  return days;
}

function readUnit(row: RowReader<keyof typeof ALIASES>): Unit | undefined {
  // The portal's own export gives days whatever its `unit` says, and has the hours beside them.
  const named = row.hasHeading("available_hours") ? undefined : row.text("unit");
  return row.unit("days") ?? unitOf(named ?? "");
}

async function plan(context: PlanContext, written: Entry[]): Promise<Plan> {
  const { from, company, actor, findings, todayIn } = context;
  const types = await readLeaveTypes(from, company);
  const byWord = typesByWord(types);
  const coded = written.flatMap((entry) => {
    const type = byWord.get(foldWord(entry.leaveType));
    if (!type) askForType(context, entry, types);
    const days = type && daysOf(context, entry, type);
    if (!type || days === undefined) return [];
    const { row, who, date } = entry;
    return { row, who, date, days, type, leaveType: type.code };
  });
  const found = await withPeople(context, coded);
  const entries = withoutRepeats(
    findings,
    found,
    "email",
    (it) => `${it.person.id} ${it.leaveType}`,
  );

  const actorId = actor?.id ?? null;
  const openings: OpeningPlan[] = [];
  for (const batch of batchesOf(entries)) {
    const rows = batch.map((entry) => ({
      ...entry,
      date: entry.date ?? todayIn(entry.person.timeZone),
    }));
    const plans = await planOpeningBalances(from, company, rows, actor);
    rows.forEach(({ row, person, type, days }, index) => {
      const { refusal, ...opening } = plans[index] ?? { days: 0 };
      if (refusal) {
        const [named = "days"] = Object.keys(refusal.fields ?? {});
        const field = FIELD_OF_REFUSAL[named as keyof typeof FIELD_OF_REFUSAL] ?? "email";
        return findings.reject(row, field, refusal.reason);
      }
      if (!opening.entry) return findings.noteUnchanged();
      openings.push(opening);
      const fields = [
        { field: "leave_type", to: translatableName(type) },
        { field: "days", from: roundFigure(days - opening.days), to: days },
      ] as const;
      findings.note("add", () => ({ row, subject: person.name, fields: [...fields] }));
    });
  }

  return {
    people: openings.flatMap(({ entry }) => entry?.owner.id ?? []),
    async apply(tx, advance) {
      for (const batch of batchesOf(openings)) {
        await applyOpeningBalances(tx, batch, actorId);
        advance(batch.length);
      }
    },
  };
}

export const balancesImporter: Importer<keyof typeof ALIASES, Entry> = {
  aliases: ALIASES,
  shapes: {
    email: SHAPES.email,
    name: SHAPES.name,
    leave_type: SHAPES.name,
    days: SHAPES.number,
    date: SHAPES.date,
  },
  vague: ["policy", "left", "on"],
  required: [PERSON_FIELDS, ["days"]],
  dates: ["date"],
  template: (today) => [
    { email: "ann.lee@example.com", leave_type: "annual", days: 12.5, date: { date: today } },
  ],
  read(row) {
    row.require("leave_type");
    const who = readPerson(row);
    const leaveType = row.cell("leave_type") === undefined ? "" : row.parse("leave_type", typeName);
    const amount = row.cell("days") === "" ? null : row.amount("days");
    const date = row.date("date");
    if (!who || leaveType === undefined || amount === undefined) return [];
    return [{ row: row.number, who, leaveType, amount, unit: readUnit(row), date }];
  },
  plan,
};
