import type { StandInView } from "@/lib/forms/stand-in";
import { addDays } from "@/lib/time/dates";
import type { TestPerson } from "../factories";
import { march } from "../leave";
import { today } from "../samples";
import type { Desk, Operation } from "./desk";
import type { Random } from "./random";

const HALF_A_YEAR = 180;

export function adjusting(desk: Desk, random: Random, person: TestPerson): Operation {
  const mark = desk.newMark();
  const days = random.pick([-3, -2, -1, 1, 2]);
  return {
    ...{ kind: "adjustment", mark, key: mark, token: random.pick(desk.cast.hr).token },
    method: "POST",
    path: `/employees/${person.id}/adjustments`,
    body: { leaveType: "annual", days, date: march(0), reason: mark },
  };
}

/** An edit has no key: it is safe to repeat unless another comes between, so none does. */
export function changingManager(desk: Desk, random: Random, person: TestPerson): Operation {
  const { hr, managers } = desk.cast;
  const mark = desk.newMark();
  desk.editing.add(person);
  return {
    ...{ kind: "manager change", mark, token: random.pick(hr).token },
    method: "PATCH",
    path: `/employees/${person.id}`,
    body: { managerId: String(random.pick(managers).id), jobTitle: mark },
    onOutcome: () => desk.editing.delete(person),
  };
}

export function standInMark(
  what: "named" | "removed",
  range: { from: string; to: string },
): string {
  return `stand-in ${what} ${range.from} ${range.to}`;
}

/** A stand-in has no text, so each gets a range of its own around today. */
export function namingStandIn(desk: Desk, random: Random): Operation {
  const { managers } = desk.cast;
  const approver = random.pick(managers);
  const standIn = random.pick(managers.filter((manager) => manager !== approver));
  const serial = desk.standInsNamed++;
  const range = {
    from: addDays(today(), -(serial % HALF_A_YEAR)),
    to: addDays(today(), 1 + Math.floor(serial / HALF_A_YEAR)),
  };
  return {
    ...{ kind: "stand-in", mark: standInMark("named", range), token: approver.token },
    method: "POST",
    path: "/stand-ins",
    body: { standInId: String(standIn.id), ...range },
    onOutcome: (named?: StandInView) => named && desk.standIns.push(named),
  };
}

export function removingStandIn(desk: Desk, standIn: StandInView): Operation {
  desk.standIns.splice(desk.standIns.indexOf(standIn), 1);
  return {
    kind: "stand-in removal",
    mark: standInMark("removed", standIn),
    token: desk.cast.person(standIn.approverId).token,
    method: "DELETE",
    path: `/stand-ins/${standIn.id}`,
  };
}
