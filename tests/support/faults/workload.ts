import { VERBS } from "@/lib/forms/application";
import type { ApplicationView } from "@/lib/forms/application-view";
import { APPLICATION_TYPES, type ApplicationType } from "@/lib/forms/types";
import { acting, fallingIll, filing, recording } from "./application-operations";
import { CLAIM } from "./cast";
import { COMPANY_KINDS, SHUTDOWN_KINDS, shuttingDown } from "./company-operations";
import type { Desk, Operation } from "./desk";
import { adjusting, changingManager, namingStandIn, removingStandIn } from "./people-operations";
import type { Random } from "./random";
import { changingTerms, TERMS_KINDS } from "./terms-operations";

/** Even the shortest run goes on until each of these has been acknowledged. */
export const EVERYDAY_KINDS = [
  ...APPLICATION_TYPES,
  CLAIM,
  ...VERBS,
  ...["sickness", "record", "adjustment", "manager change", "stand-in", "stand-in removal"],
];

export const KINDS = [
  ...EVERYDAY_KINDS,
  ...["amend approved", "correct approved", "void approved", "amend sickness", "cancel sickness"],
  ...TERMS_KINDS,
  ...SHUTDOWN_KINDS,
  ...COMPANY_KINDS,
];

const PERSONAL_TYPES = APPLICATION_TYPES.filter((type) => type !== "onboarding");
const STAFF_FILINGS: Partial<Record<ApplicationType, number>> = {
  ...Object.fromEntries(PERSONAL_TYPES.map((type) => [type, 1])),
  leave: 8,
  overtime: 3,
  business_trip: 3,
  attendance_correction: 3,
};
const STAND_INS_AT_ONCE = 3;
const RIVAL_CHANCE = 0.15;
const OLD_TAB_CHANCE = 0.2;

/** One operation, or now and then two that compete. */
function withRival(random: Random, make: () => Operation): Operation[] {
  return random.chance(RIVAL_CHANCE) ? [make(), make()] : [make()];
}

function actingOn(desk: Desk, random: Random, latest: ApplicationView): Operation[] {
  // The verb suits the state that it is in, so that only the version can refuse it.
  const isOldTab = latest.version > 1 && random.chance(OLD_TAB_CHANCE);
  const seen = isOldTab ? { ...latest, version: latest.version - 1 } : latest;
  // Most approvals are left to stand, or else the run would be about little but changing them.
  const holdsSlot = ["business_trip", "resignation"].includes(seen.type);
  if (seen.status === "approved" && seen.waitingFor.length === 0 && !holdsSlot) desk.forget(seen);
  return withRival(random, () => acting(desk, random, seen));
}

/** What a client does next. If there are two, they go to different servers at the same moment. */
export function nextOperations(desk: Desk, random: Random): Operation[] {
  const followUp = desk.followUps.shift();
  if (followUp) return [followUp];

  const { managers, shiftWorkers } = desk.cast;
  const person = random.pick(desk.busyStaff);
  const cases = [person, random.pick(managers)].flatMap((applicant) => desk.casesOf(applicant));
  const [oldestStandIn] = desk.standIns.slice(0, -STAND_INS_AT_ONCE);

  const choice = random.weighted({
    act: cases.length > 0 ? 60 : 0,
    file: 26,
    fallIll: 3,
    claim: 4,
    record: 2,
    shutDown: 1,
    changeTerms: 6,
    onboard: 2,
    adjust: 5,
    changeManager: desk.editing.has(person) ? 0 : 3,
    changeStandIns: 4,
  });
  switch (choice) {
    case "act":
      return actingOn(desk, random, random.pick(cases));
    case "file": {
      const type = random.weighted(STAFF_FILINGS);
      return withRival(random, () => filing(desk, random, person, type));
    }
    case "fallIll":
      return withRival(random, () => fallingIll(desk, random, person));
    case "claim":
      // The rival is usually someone else, who holds another lock.
      return withRival(random, () => filing(desk, random, random.pick(desk.busyStaff), CLAIM));
    case "record":
      return withRival(random, () => recording(desk, random, person));
    case "shutDown":
      return withRival(random, () => shuttingDown(desk, random));
    case "changeTerms": {
      const worker = random.pick(desk.busyStaff.filter((one) => shiftWorkers.includes(one)));
      return withRival(random, () => changingTerms(desk, random, worker));
    }
    case "onboard":
      return withRival(random, () => filing(desk, random, random.pick(managers), "onboarding"));
    case "adjust":
      return withRival(random, () => adjusting(desk, random, person));
    case "changeManager":
      return [changingManager(desk, random, person)];
    case "changeStandIns":
      return [oldestStandIn ? removingStandIn(desk, oldestStandIn) : namingStandIn(desk, random)];
  }
}
