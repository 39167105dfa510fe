// HR changes the terms of someone who is busy filing leave, which has to be counted again.
import { march, NEXT_YEAR } from "../leave";
import type { TestPerson } from "../factories";
import { PATTERN, REGION, SHIFT } from "./cast";
import { anyDate, type Desk, type Operation } from "./desk";
import type { Random } from "./random";

/** Few, so that a change often corrects or removes an earlier one. */
const STARTS = [`${NEXT_YEAR}-01-01`, march(14), march(35)];
const FULL_WEEK = { mon: "full", tue: "full", wed: "full", thu: "full", fri: "full" };

type Change = Pick<Operation, "method" | "path" | "body" | "term">;

function changesOf({ id }: TestPerson, random: Random) {
  const [from, date] = [random.pick(STARTS), anyDate(random)];
  const days = 3 + random.below(8);
  const shift = random.pick([null, SHIFT]);
  const person = `/employees/${id}`;
  const schedule = (body: object): Change => ({
    method: "PATCH",
    path: `${person}/schedule`,
    body: { from, ...body },
  });
  const shortDay = { [random.pick(Object.keys(FULL_WEEK))]: random.pick(["off", "am"]) };
  const [allowance, rostered] = [allowanceName(id, from), rosteredName(id, date)];

  return {
    allowance: {
      method: "PUT",
      path: `${person}/allowances/annual`,
      body: { from, daysPerYear: days },
      term: { name: allowance, value: String(days) },
    },
    "allowance removal": {
      method: "DELETE",
      path: `${person}/allowances/annual/${from}`,
      term: { name: allowance },
    },
    "opening balance": {
      method: "POST",
      path: `${person}/opening-balances`,
      body: { leaveType: "annual", says: random.pick(["left", "taken"]), days, date },
    },
    "work week": schedule({ workWeek: { ...FULL_WEEK, sat: "off", sun: "off", ...shortDay } }),
    cycle: schedule({ cycle: [SHIFT, SHIFT, null] }),
    "calendar move": schedule({ calendar: REGION }),
    "schedule removal": {
      method: "DELETE",
      path: `${person}/schedule/${random.pick(["pattern", "calendar"])}/${from}`,
    },
    pattern: {
      method: "POST",
      path: `/work-patterns/${PATTERN}/assign`,
      body: { from, personIds: [String(id)] },
    },
    roster: {
      method: "PUT",
      path: `${person}/roster/${date}`,
      body: { shift },
      term: { name: rostered, value: shift?.start ?? "off" },
    },
    "roster removal": {
      method: "DELETE",
      path: `${person}/roster/${date}`,
      term: { name: rostered },
    },
  } satisfies Record<(typeof TERMS_KINDS)[number], Change>;
}

export const TERMS_KINDS = [
  "allowance",
  "allowance removal",
  "opening balance",
  "work week",
  "cycle",
  "calendar move",
  "schedule removal",
  "pattern",
  "roster",
  "roster removal",
] as const;

export function allowanceName(personId: bigint, from: string): string {
  return `the allowance of person ${personId} from ${from}`;
}

export function rosteredName(personId: bigint, date: string): string {
  return `the shift of person ${personId} on ${date}`;
}

export function changingTerms(desk: Desk, random: Random, person: TestPerson): Operation {
  const kind = random.pick(TERMS_KINDS);
  return { kind, ...desk.markedByKey(random), ...changesOf(person, random)[kind] };
}
