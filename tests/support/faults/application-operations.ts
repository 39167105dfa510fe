import { EDITING_VERBS, POSITIONS, type Verb } from "@/lib/forms/application";
import type { ApplicationView } from "@/lib/forms/application-view";
import type { RecordReport } from "@/lib/forms/records";
import type { ApplicationType } from "@/lib/forms/types";
import { SICK } from "@/lib/leave/sickness";
import { addDays } from "@/lib/time/dates";
import type { TestPerson } from "../factories";
import { march, NEXT_YEAR } from "../leave";
import { sampleDetails } from "../samples";
import { CLAIM, STUDY } from "./cast";
import { anyDate, WEEKS, type Desk, type Operation } from "./desk";
import type { Random } from "./random";

const LEAVE_TYPES = { annual: 8, unpaid: 2, time_off: 2, [STUDY]: 1 };

/** Drawn from few dates, ID numbers and invoices, so that they collide. */
function detailsOf(type: string, desk: Desk, random: Random): object {
  if (type === CLAIM) {
    const invoice = `${random.pick(["INV", "inv "])}${desk.era}-${random.below(8)}`;
    return { invoice, amount: random.pick(["499.99", "500.01"]) };
  }
  const from = anyDate(random);
  const dates = { from, to: addDays(from, random.below(3)) };
  const newcomer = 1e8 + desk.era + random.below(4);
  const particulars: Partial<Record<string, object>> = {
    leave: { ...dates, leaveType: random.weighted(LEAVE_TYPES) },
    business_trip: dates,
    overtime: { date: from, toTime: "22:00", compensation: random.pick(["pay", "time_off"]) },
    // After the year of the leave, whose grant it would otherwise cut short.
    resignation: { lastDay: march(random.below(3), NEXT_YEAR + 1) },
    onboarding: { email: `new.${newcomer}@example.com`, idNumber: `E${newcomer}` },
  };
  return { ...sampleDetails(type as ApplicationType, random.below(WEEKS)), ...particulars[type] };
}

export function filing(
  desk: Desk,
  random: Random,
  applicant: TestPerson,
  type: string,
  fixed: object = {},
): Operation {
  const mark = desk.newMark();
  return {
    ...{ kind: type, mark, key: mark, token: applicant.token },
    method: "POST",
    path: "/applications",
    body: { type, details: { ...detailsOf(type, desk, random), ...fixed, reason: mark } },
    onOutcome: (view?: ApplicationView) => view && desk.note(view),
  };
}

/** On the same few dates as leave, so that it often falls in a holiday. */
export function fallingIll(desk: Desk, random: Random, person: TestPerson): Operation {
  return { ...filing(desk, random, person, "leave", { leaveType: SICK }), kind: "sickness" };
}

/** Of one day, since a longer record is split around days that are booked already. */
export function recording(desk: Desk, random: Random, person: TestPerson): Operation {
  const mark = desk.newMark();
  const from = anyDate(random);
  const details = { leaveType: random.pick(["annual", "unpaid"]), from, to: from };
  return {
    ...{ kind: "record", mark, key: mark, token: random.pick(desk.cast.hr).token },
    method: "POST",
    path: "/applications/record",
    body: { type: "leave", details, comment: mark, applicantIds: [String(person.id)] },
    isRefused: ({ items }: RecordReport) => !items[0]?.id,
  };
}

function likelyVerbs(seen: ApplicationView): Partial<Record<Verb, number>> {
  const { status, type, waitingFor, category } = seen;
  // HR may overdraw a balance by undoing sickness, which the judge could not tell from a fault.
  if (category === SICK) return { amend: 2, cancel: 1 };
  const changes = { amend: 2, correct: 1, void: 1 };
  if (waitingFor.length > 0) {
    const others = { reassign: 1, transfer: 1, "add-approver": 1, cc: 1, remind: 1, comment: 1 };
    return { approve: 10, return: 2, reject: 1, withdraw: 1, ...others, ...changes };
  }
  if (status === "returned") return { resubmit: 5, withdraw: 1, comment: 1, ...changes };
  return { cancel: 2, close: type === "business_trip" ? 6 : 0, comment: 1, ...changes };
}

function callerOf(verb: Verb, seen: ApplicationView, desk: Desk, random: Random): TestPerson {
  const { cast, standIns } = desk;
  if (["reassign", "correct", "void"].includes(verb)) return random.pick(cast.hr);
  const isApprovers = [
    "approve",
    "reject",
    "return",
    "transfer",
    "add-approver",
    "comment",
  ].includes(verb);
  if (!isApprovers || seen.waitingFor.length === 0) return cast.person(seen.applicantId);

  const { id } = random.pick(seen.waitingFor);
  const cover = standIns.find(({ approverId }) => approverId === id);
  return cast.person(cover && random.chance(0.3) ? cover.standInId : id);
}

function newDetails(desk: Desk, random: Random, seen: ApplicationView): object {
  return {
    ...detailsOf(seen.type, desk, random),
    ...(seen.category === SICK && { leaveType: SICK }),
    // The reason is the mark of the filing, and must outlast it.
    reason: seen.details.reason,
  };
}

function peopleNamedBy(verb: Verb, desk: Desk, random: Random): object {
  const id = String(random.pick(desk.cast.managers).id);
  if (verb === "reassign" || verb === "transfer") return { approverId: id };
  if (verb === "add-approver") return { approverId: id, position: random.pick(POSITIONS) };
  return verb === "cc" ? { personIds: [id] } : {};
}

/** A verb that does something else to sickness, or to what is approved, is counted apart. */
function kindOf(verb: Verb, { category, status }: ApplicationView): string {
  if (category === SICK) return `${verb} sickness`;
  const changes = ["amend", "correct", "void"].includes(verb);
  return changes && status === "approved" ? `${verb} approved` : verb;
}

/** A verb that suits the application as it was seen, from someone who could then use it. */
export function acting(desk: Desk, random: Random, seen: ApplicationView): Operation {
  const verb = random.weighted(likelyVerbs(seen));
  const mark = desk.newMark();
  return {
    ...{ kind: kindOf(verb, seen), mark, key: mark, seen },
    token: callerOf(verb, seen, desk, random).token,
    method: "POST",
    path: `/applications/${seen.id}/${verb}`,
    body: {
      version: seen.version,
      comment: mark,
      ...peopleNamedBy(verb, desk, random),
      ...(EDITING_VERBS.some((editing) => editing === verb) && {
        details: newDetails(desk, random, seen),
      }),
    },
    onOutcome: (view?: ApplicationView) => view && desk.note(view),
  };
}
