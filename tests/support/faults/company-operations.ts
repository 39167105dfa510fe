// What HR does for many people at once, while they go on filing and deciding.
import type { AbsenceLimitView } from "@/lib/forms/absence-limits";
import type { RecordReport } from "@/lib/forms/records";
import { addDays } from "@/lib/time/dates";
import { addMonths, monthOf } from "@/lib/time/months";
import { march } from "../leave";
import { today } from "../samples";
import { CLAIM, CLAIM_FORM, DEPARTMENT, REGION, STUDY, STUDY_POLICY } from "./cast";
import { anyDate, type Desk, type Operation } from "./desk";
import type { Random } from "./random";

/** The rounds in which a month is closed, the last of them this month. */
const CLOSING_ROUNDS = [0, 1, 4, 12];
/** A new unit recounts all leave that was ever filed, which would fill most of a long run. */
const ROUNDS_IN_HOURS = 2;

export const SHUTDOWN_KINDS = ["shutdown", "shutdown preview", "shutdown confirmed", "undo"];
export const COMPANY_KINDS = [
  ...["holiday", "holiday removal", "policy", "policy removal", "limit", "limit removal"],
  ...["form version", "form retired", "form reopened", "payroll closing"],
];

const idsIn = ({ items }: RecordReport): string[] => items.flatMap(({ ids }) => ids);

function undoing(desk: Desk, random: Random, { recordId }: RecordReport): Operation {
  return {
    ...{ kind: "undo", ...desk.markedByKey(random) },
    method: "POST",
    path: `/records/${recordId}/undo`,
    body: { comment: "Called off" },
    voids: ({ items }: RecordReport) =>
      items.flatMap(({ outcome, ids }) => (outcome === "undone" ? ids : [])),
  };
}

/** Three days for three people, around what they have booked. Half are previewed, half undone. */
export function shuttingDown(desk: Desk, random: Random): Operation {
  const mark = desk.newMark();
  const from = anyDate(random);
  const body = {
    type: "leave",
    details: { leaveType: random.pick(["annual", "unpaid"]), from, to: addDays(from, 2) },
    comment: mark,
    applicantIds: [0, 1, 2].map(() => String(random.pick(desk.busyStaff).id)),
  };
  const recording = {
    ...{ mark, key: mark, token: random.pick(desk.cast.hr).token, method: "POST" as const },
    marksLeft: (report: RecordReport) => idsIn(report).length,
    onOutcome(report?: RecordReport) {
      if (report && random.chance(0.5)) desk.followUps.push(undoing(desk, random, report));
    },
  };
  if (random.chance(0.5)) {
    return { ...recording, kind: "shutdown", path: "/applications/record", body };
  }
  return {
    ...{ kind: "shutdown preview", ...desk.markedByKey(random), body },
    method: "POST",
    path: "/records/preview",
    onOutcome(preview?: RecordReport) {
      const path = `/records/${preview?.recordId}/confirm`;
      if (preview) desk.followUps.push({ ...recording, kind: "shutdown confirmed", path });
    },
  };
}

export function holidayRemovalMark(name: string): string {
  return `removal of ${name}`;
}

/** Changes to the company's settings, without end. Each is made when the one before is answered. */
export function* changingCompany(desk: Desk, random: Random): Generator<Operation, never> {
  const keyed = (kind: string, method: Operation["method"], path: string, body?: object) => ({
    ...{ kind, method, path, body },
    ...desk.markedByKey(random),
  });

  for (let round = 0; ; round++) {
    const { token } = random.pick(desk.cast.hr);
    const name = desk.newMark();
    const holiday = { token, path: `/calendars/${REGION}/days/${anyDate(random)}` };
    const body = { kind: "holiday", name };
    yield { ...holiday, kind: "holiday", mark: name, method: "PUT", body };

    const from = march(7 * random.below(4));
    const terms =
      round < ROUNDS_IN_HOURS
        ? { name: STUDY_POLICY.name, unit: "hours", hoursPerYear: 32 }
        : { ...STUDY_POLICY, daysPerYear: 1 + random.below(6) };
    yield keyed("policy", "PUT", `/leave-types/${STUDY}`, { ...terms, from });

    const week = { department: DEPARTMENT, maxAway: random.below(3), from, to: addDays(from, 4) };
    let limit: AbsenceLimitView | undefined;
    yield {
      ...keyed("limit", "POST", "/absence-limits", week),
      onOutcome: (set?: AbsenceLimitView) => (limit = set),
    };

    const closing = CLOSING_ROUNDS.indexOf(round);
    const month = addMonths(monthOf(today()), closing + 1 - CLOSING_ROUNDS.length);
    if (closing >= 0) yield keyed("payroll closing", "POST", `/payroll-months/${month}/close`);

    yield keyed("form version", "PUT", `/forms/${CLAIM}`, { ...CLAIM_FORM, name });
    yield keyed("form retired", "DELETE", `/forms/${CLAIM}`);
    yield keyed("form reopened", "PATCH", `/application-types/${CLAIM}`, { enabled: true });
    yield keyed("limit removal", "DELETE", `/absence-limits/${limit?.id}`);
    yield keyed("policy removal", "DELETE", `/leave-types/${STUDY}/policies/${from}`);
    yield { ...holiday, kind: "holiday removal", mark: holidayRemovalMark(name), method: "DELETE" };
  }
}
