import { groupBy } from "@/lib/base/group";
import { DEFAULT_CALENDAR, readCalendars, type Calendar } from "@/lib/calendar/calendars";
import { renewRevision } from "@/lib/company/configuration";
import { NO_DAY_OFF, type NoDayOff } from "@/lib/files/event-kinds";
import { foldWord } from "@/lib/files/headings";
import { calendarDayForm, type CalendarDay } from "@/lib/forms/calendars";
import { MAX_RANGE_DATES } from "@/lib/forms/date-range";
import { SHORT_TEXT } from "@/lib/forms/fields";
import type { Message } from "@/lib/i18n/message";
import { translatableName } from "@/lib/leave/type-names";
import { policyOn, readLeaveTypes } from "@/lib/leave/types";
import { compareDays, importDays } from "@/lib/schedules/edit-days";
import { addDays, countDates, eachDate, type IsoDate } from "@/lib/time/dates";
import { yearOf } from "@/lib/time/months";
import type { Findings } from "./findings";
import type { Importer, Plan, PlanContext } from "./importer";
import { policyNotice } from "./notices";
import { vocabulary, type RowReader } from "./row-reader";

const ALIASES = {
  date: ["holiday date", "from", "start date", "start", "day", "日期", "开始日期", "放假日期"],
  name: [
    ...["holiday name", "holiday", "title", "summary", "subject", "occasion", "description"],
    ...["名称", "节日", "节日名称", "节假日", "节假日名称", "假期名称"],
  ],
  kind: ["type", "day type", "类型", "日期类型"],
  to: ["end date", "last date", "end", "until", "结束日期"],
  end_time: ["结束时间"],
  calendar: ["calendar code", "日历"],
};

type FileField = keyof typeof ALIASES;
type Kind = CalendarDay["kind"];

const KINDS = vocabulary<Kind | NoDayOff>({
  holiday: [
    ...["public holiday", "bank holiday", "national holiday", "federal holiday", "non-working day"],
    ...["节假日", "法定节假日", "假日", "放假", "休"],
  ],
  half_holiday: ["half day", "half day holiday", "半天", "半天假"],
  rest_day: ["day off", "休息日", "调休"],
  workday: ["working day", "make-up workday", "工作日", "补班", "调休上班", "上班", "班"],
  observance: ["season", "纪念日", "节气"],
  regional: ["regional holiday", "local holiday", "common local holiday"],
  cancelled: [],
});
/** Chinese calendars list their make-up workdays among the holidays, and mark them by name. */
const MAKE_UP_WORKDAY = /补班|上班|[(（[【]班[)）\]】]|make-?up work|working[\s-]day/i;
const NO_WORK = /\b(non?|not)\b.{0,12}work|nonwork|[不无非免停].{0,2}[上补]班/i;
const HALF_DAY = /\bhalf[\s-](working[\s-])?day|半天/i;

interface Entry {
  row: number;
  date: IsoDate;
  name: string;
  kind?: Kind;
  calendar: string;
}

function isNoDayOff(kind: Kind | NoDayOff | undefined): kind is NoDayOff {
  return NO_DAY_OFF.some((each) => each === kind);
}

function kindOfName(name: string): Kind | undefined {
  if (HALF_DAY.test(name)) return "half_holiday";
  return MAKE_UP_WORKDAY.test(name) && !NO_WORK.test(name) ? "workday" : undefined;
}

function optionLabel(kind: Kind | NoDayOff): Message {
  return isNoDayOff(kind) ? { key: `clocks.leftOut.${kind}` } : label(kind);
}

function read(row: RowReader<FileField>): Entry[] {
  const stated = row.choice("kind", KINDS, optionLabel);
  if (isNoDayOff(stated) && row.leaveOut(`clocks.leftOut.${stated}`)) return [];

  row.require("date", "name");
  const [first, end] = [row.date("date"), row.date("to")];
  const name = row.parse("name", calendarDayForm.shape.name);
  const calendar = row.text("calendar") ?? DEFAULT_CALENDAR;
  if (!first || !name) return [];

  // In Outlook's CSV, a whole day ends at 00:00 on the next.
  const endsAtMidnight = end && end > first && row.time("end_time")?.time === "00:00";
  const last = endsAtMidnight ? addDays(end, -1) : (end ?? first);
  const length = countDates(first, last);
  if (length < 1) return row.reject("to", "validation.endBeforeStart") ?? [];
  if (length > MAX_RANGE_DATES) return row.reject("to", "validation.rangeTooLong") ?? [];
  const kind = (isNoDayOff(stated) ? undefined : stated) ?? kindOfName(name);
  return eachDate(first, last).map((date) => ({ row: row.number, date, name, kind, calendar }));
}

/** Two holidays may share a date, and then share its name. */
function mergeDay(
  calendar: Calendar,
  entries: [Entry, ...Entry[]],
  findings: Findings,
): CalendarDay {
  const [{ date, row }] = entries;
  const stored = calendar.days.get(date)?.kind;
  const kindOf = (entry: Entry): Kind =>
    entry.kind ?? (stored && stored !== "workday" ? stored : "holiday");
  const kind = kindOf(entries[0]);
  for (const other of entries.filter((entry) => kindOf(entry) !== kind)) {
    findings.reject(other.row, "date", { key: "files.row.repeated", values: { row } });
  }
  const names = [...new Set(entries.map((entry) => entry.name))].join(" / ");
  return { date, kind, name: names.length > SHORT_TEXT ? entries[0].name : names };
}

function label(kind: Kind): Message {
  return { key: `calendars.kinds.${kind}` };
}

function planCalendar(calendar: Calendar, entries: Entry[], findings: Findings): CalendarDay[] {
  return [...groupBy(entries, ({ date }) => date).values()].map((sameDate) => {
    const day = mergeDay(calendar, sameDate, findings);
    const { added, changed } = compareDays(calendar, [day]);
    const before = calendar.days.get(day.date);
    if (added.length + changed.length === 0) findings.noteUnchanged();
    else {
      findings.note(before ? "change" : "add", () => ({
        row: sameDate[0].row,
        subject: day.name,
        fields: [
          { field: "date", to: { date: day.date } },
          {
            field: "kind",
            from: before && before.kind !== day.kind ? label(before.kind) : undefined,
            to: label(day.kind),
          },
          ...(before && before.name !== day.name
            ? [{ field: "name" as const, from: before.name, to: day.name }]
            : []),
        ],
      }));
    }
    return day;
  });
}

/** Where an allowance includes public holidays, each further day off is taken from it. */
async function warnOfCost(
  { from, company, findings }: PlanContext,
  planned: Map<Calendar, CalendarDay[]>,
): Promise<void> {
  const daysOff = [...planned].flatMap(([calendar, days]) =>
    days.filter(({ date, kind }) => kind !== "workday" && kind !== calendar.days.get(date)?.kind),
  );
  for (const type of await readLeaveTypes(from, company)) {
    const count = daysOff.filter(({ date }) => policyOn(type, date).includesHolidays).length;
    if (count === 0) continue;
    const values = { count, type: translatableName(type) };
    findings.notices.push(policyNotice(type, { key: "imports.notices.holidaysCost", values }));
  }
}

async function plan(context: PlanContext, entries: Entry[]): Promise<Plan> {
  const { from, company, findings } = context;
  const calendars = [...(await readCalendars(from, company)).values()];
  const calendarOf = ({ calendar: word }: Entry): Calendar | undefined =>
    calendars.find(({ code }) => code === word.toLowerCase()) ??
    calendars.find(({ name }) => foldWord(name) === foldWord(word));

  const planned = new Map<Calendar, CalendarDay[]>();
  const options = calendars.map(({ code }) => code).join(", ");
  for (const [calendar, own] of groupBy(entries, calendarOf)) {
    if (calendar) planned.set(calendar, planCalendar(calendar, own, findings));
    for (const { row, calendar: value } of calendar ? [] : own) {
      findings.reject(row, "calendar", {
        key: "files.row.noSuchCalendar",
        values: { value, options },
      });
    }
  }
  await warnOfCost(context, planned);
  return {
    people: [],
    needsCompanyLock: true,
    async apply(tx, advance) {
      for (const [calendar, days] of planned) {
        const { added, changed } = await importDays(tx, calendar, days);
        advance(added.length + changed.length);
      }
      await renewRevision(tx);
    },
  };
}

export const holidaysImporter: Importer<FileField, Entry> = {
  aliases: ALIASES,
  vague: ["description"],
  required: [["date"], ["name"]],
  dates: ["date", "to"],
  acceptsCalendar: true,
  template: (today) => [
    { date: { date: `${yearOf(today)}-12-25` }, name: "Christmas Day", kind: "holiday" },
    { date: { date: `${yearOf(today)}-12-31` }, name: "New Year's Eve", kind: "half_holiday" },
  ],
  read,
  plan,
};
