import { isDeepStrictEqual } from "node:util";
import { groupBy } from "@/lib/base/group";
import { withRosteredDates, type RosterChange } from "@/lib/calendar/edit-schedule";
import { isNamed, namedHours } from "@/lib/calendar/named-hours";
import { readRoster } from "@/lib/calendar/roster";
import { loadSchedule } from "@/lib/calendar/schedule";
import { foldWord } from "@/lib/files/headings";
import { fieldErrors } from "@/lib/forms/parse";
import type { SavedShift } from "@/lib/forms/rota";
import type { NamedShift } from "@/lib/forms/schedule";
import { shiftForm, type Shift } from "@/lib/forms/shift";
import type { MessageValue } from "@/lib/i18n/message";
import type { Person } from "@/lib/people/person";
import { mayChangeSchedule } from "@/lib/people/rights";
import { recountPeopleNow } from "@/lib/schedules/recount";
import { shiftWorked, whyNotRostered } from "@/lib/schedules/roster";
import { personAfter, saveSchedules, type PlannedEdit } from "@/lib/schedules/save-schedules";
import { addDays, type IsoDate } from "@/lib/time/dates";
import type { Findings } from "./findings";
import type { Importer, Plan, PlanContext } from "./importer";
import { PERSON_ALIASES, PERSON_FIELDS, readPerson, withPeople, type Naming } from "./people";
import { withoutRepeats } from "./repeats";
import { vocabulary, type RowReader } from "./row-reader";

const ALIASES = {
  ...PERSON_ALIASES,
  date: ["work date", "shift date", "day", "日期", "排班日期"],
  shift: ["shift name", "shift type", "duty", "班次", "班次名称", "排班"],
  shift_start: ["start", "start time", "from", "上班时间", "开始时间"],
  shift_end: ["end", "end time", "finish", "to", "下班时间", "结束时间"],
  break_start: ["break starts", "break from", "休息开始"],
  break_end: ["break ends", "break to", "休息结束"],
};

type FileField = keyof typeof ALIASES;

const TIME_FIELDS = {
  start: "shift_start",
  end: "shift_end",
  breakStart: "break_start",
  breakEnd: "break_end",
} as const;

const WORDS = vocabulary({
  off: ["day off", "rest", "rest day", "休", "休息"],
  pattern: ["usual", "default", "默认", "按规律"],
});

interface Entry {
  row: number;
  who: Naming;
  date: IsoDate;
  /** A shift's name, or one of the words. */
  name?: string;
  hours?: Shift;
}

type Change = RosterChange & { row: number; person: Person };

function readHours(row: RowReader<FileField>): Shift | undefined {
  const times = Object.entries(TIME_FIELDS).flatMap(([key, field]) => {
    const time = row.time(field)?.time;
    return time ? [[key, time]] : [];
  });
  if (times.length === 0) return undefined;
  const result = shiftForm.safeParse(Object.fromEntries(times), { reportInput: true });
  for (const [key, message] of Object.entries(fieldErrors(result.error?.issues ?? []))) {
    row.reject(TIME_FIELDS[key as keyof typeof TIME_FIELDS], message.key, message.values);
  }
  return result.data;
}

function read(row: RowReader<FileField>): Entry[] {
  row.require("date");
  const [who, date, name] = [readPerson(row), row.date("date"), row.text("shift")];
  const hours = readHours(row);
  if (!name && Object.values(TIME_FIELDS).every((field) => !row.text(field))) {
    row.reject(row.cell("shift") === undefined ? "shift_start" : "shift", "hours.errors.noShift");
  }
  return who && date && (name || hours) ? [{ row: row.number, who, date, name, hours }] : [];
}

/** Times in the row win over those of the shift that it names. */
function resolve(
  findings: Findings,
  shifts: SavedShift[],
  { row, name = "", hours }: Entry,
): Pick<RosterChange, "shift">[] {
  const named = shifts.find((shift) => isNamed(shift, name));
  const word = named ? undefined : WORDS.get(foldWord(name));
  if (hours && word) {
    findings.reject(row, "shift", { key: "hours.errors.offWithHours", values: { value: name } });
    return [];
  }
  if (hours) {
    const isAsNamed = named?.start === hours.start && named.end === hours.end && !hours.breakStart;
    return [{ shift: isAsNamed ? named : hours }];
  }
  if (named) return [{ shift: named }];
  if (word) return [{ shift: word === "off" ? null : undefined }];
  findings.reject(row, "shift", { key: "hours.errors.noSuchShift", values: { value: name } });
  return [];
}

function describe(shift: NamedShift | null): MessageValue {
  if (!shift) return { key: "hours.editor.off" };
  return `${shift.name ?? ""} ${shift.start}–${shift.end}`.trim();
}

/** All of one person's rows together, since a shift may only fit once its neighbour has moved. */
async function planPerson(
  { from, company, actor, findings }: PlanContext,
  person: Person,
  all: Change[],
): Promise<PlannedEdit[]> {
  const roster = readRoster(person.roster);
  const changes = all.filter(({ date, shift }) => !isDeepStrictEqual(roster.get(date), shift));
  findings.noteUnchanged(all.length - changes.length);
  if (changes.length === 0) return [];

  const edit = withRosteredDates(person, changes);
  const before = await loadSchedule(from, company, person);
  const after = await loadSchedule(from, company, personAfter({ person, edit }));
  for (const { row, date, shift } of changes) {
    const reason = shift && whyNotRostered(person, after, date);
    if (reason) findings.reject(row, "date", reason);
    if (actor && !mayChangeSchedule(actor, person.id)) {
      findings.reject(row, "email", { key: "people.refusals.notYourOwn" });
    }
    findings.note(roster.has(date) ? "change" : "add", () => ({
      row,
      subject: person.name,
      fields: [
        { field: "date", to: { date } },
        {
          field: "shift",
          from: describe(shiftWorked(before, date)),
          to: describe(shiftWorked(after, date)),
        },
      ],
    }));
  }
  return [{ person, edit, data: { rostered: changes.map(({ date }) => date) } }];
}

async function plan(context: PlanContext, written: Entry[]): Promise<Plan> {
  const { from, company, actor, findings } = context;
  const { shifts } = await namedHours.read(from, company);
  const resolved = (await withPeople(context, written)).flatMap((entry) => {
    const { row, person, date } = entry;
    return resolve(findings, shifts, entry).map(({ shift }) => ({ row, person, date, shift }));
  });
  const entries = withoutRepeats(findings, resolved, "date", (it) => `${it.person.id} ${it.date}`);

  const edits: PlannedEdit[] = [];
  for (const [person, changes] of groupBy(entries, (it) => it.person)) {
    edits.push(...(await planPerson(context, person, changes)));
  }
  const people = edits.map(({ person }) => person.id);
  return {
    people,
    async apply(tx, advance) {
      await saveSchedules(tx, { id: actor?.id ?? null, company }, edits);
      advance(findings.counts.add + findings.counts.change);
    },
    afterCommit: () => recountPeopleNow(people),
  };
}

export const rosterImporter: Importer<FileField, Entry> = {
  aliases: ALIASES,
  required: [PERSON_FIELDS, ["date"], ["shift", "shift_start"]],
  dates: ["date"],
  template: (today) => [
    {
      email: "ann.lee@example.com",
      date: { date: addDays(today, 1) },
      shift: null,
      shift_start: { time: "06:00" },
      shift_end: { time: "14:00" },
    },
    { email: "ann.lee@example.com", date: { date: addDays(today, 2) }, shift: "off" },
  ],
  read,
  plan,
};
