import type { Verb } from "@/lib/forms/application";
import type { ApplicationView } from "@/lib/forms/application-view";
import type { ApplicationType } from "@/lib/forms/types";
import { addDays } from "@/lib/time/dates";
import type { TestPerson } from "../factories";
import { march, NEXT_YEAR } from "../leave";
import { sampleDetails } from "../samples";
import type { Desk, Operation } from "./desk";
import type { Random } from "./random";

const WEEKS = 8;

/** Drawn from few dates and few ID numbers, so that they collide. */
function detailsOf(type: ApplicationType, desk: Desk, random: Random): object {
  const from = march(7 * random.below(WEEKS) + random.below(5));
  const dates = { from, to: addDays(from, random.below(3)) };
  const newcomer = 1e8 + desk.era + random.below(4);
  const particulars: Partial<Record<ApplicationType, object>> = {
    leave: { ...dates, leaveType: random.weighted({ annual: 4, unpaid: 1, time_off: 1 }) },
    business_trip: dates,
    overtime: { date: from, toTime: "22:00", compensation: random.pick(["pay", "time_off"]) },
    // After the year of the leave, whose grant it would otherwise cut short.
    resignation: { lastDay: march(0, NEXT_YEAR + 1) },
    onboarding: { email: `new.${newcomer}@example.com`, idNumber: `E${newcomer}` },
  };
  return { ...sampleDetails(type, random.below(WEEKS)), ...particulars[type] };
}

export function filing(
  desk: Desk,
  random: Random,
  applicant: TestPerson,
  type: ApplicationType,
): Operation {
  const mark = desk.newMark();
  return {
    ...{ kind: type, mark, key: mark, token: applicant.token },
    method: "POST",
    path: "/applications",
    body: { type, details: { ...detailsOf(type, desk, random), reason: mark } },
    onOutcome: (view?: ApplicationView) => view && desk.note(view),
  };
}

function likelyVerbs({ status, type, waitingFor }: ApplicationView): Partial<Record<Verb, number>> {
  if (waitingFor.length > 0) {
    return { approve: 8, return: 2, reject: 1, withdraw: 1, reassign: 1, comment: 1 };
  }
  if (status === "returned") return { resubmit: 5, withdraw: 1, comment: 1 };
  return { cancel: 2, close: type === "business_trip" ? 6 : 0, comment: 1 };
}

function callerOf(verb: Verb, seen: ApplicationView, desk: Desk, random: Random): TestPerson {
  const { cast, standIns } = desk;
  if (verb === "reassign") return random.pick(cast.hr);
  const isApprovers = ["approve", "reject", "return", "comment"].includes(verb);
  if (!isApprovers || seen.waitingFor.length === 0) return cast.person(seen.applicantId);

  const { id } = random.pick(seen.waitingFor);
  const cover = standIns.find(({ approverId }) => approverId === id);
  return cast.person(cover && random.chance(0.3) ? cover.standInId : id);
}

/** A verb that suits the application as it was seen, from someone who could then use it. */
export function acting(desk: Desk, random: Random, seen: ApplicationView): Operation {
  const verb = random.weighted(likelyVerbs(seen));
  const mark = desk.newMark();
  return {
    ...{ kind: verb, mark, key: mark, token: callerOf(verb, seen, desk, random).token, seen },
    method: "POST",
    path: `/applications/${seen.id}/${verb}`,
    body: {
      version: seen.version,
      comment: mark,
      ...(verb === "reassign" && { approverId: String(random.pick(desk.cast.managers).id) }),
      // The reason is the mark of the filing, and must outlast it.
      ...(verb === "resubmit" && {
        details: { ...detailsOf(seen.type, desk, random), reason: seen.details.reason },
      }),
    },
    onOutcome: (view?: ApplicationView) => view && desk.note(view),
  };
}
