// Three ways in which a waiting step changes hands. None of them ever settles it.
import type { VerbInput } from "@/lib/forms/application";
import { invalidField } from "@/lib/refusal";
import { latestRound, withLatestRound, type Application } from "../application";
import { momentOf, type Act, type Case, type Change } from "../change";
import {
  awaitedIn,
  changeWaitingStep,
  holdersOf,
  startWaiting,
  waitingStep,
  type Round,
} from "../round";
import { seatAfresh } from "../routing";

/** The change of hands at the first step that has one, if any step has. */
function moved(application: Application, round: Round, event: Change["event"]): Change | undefined {
  const [before, after] = [holdersOf(latestRound(application)), holdersOf(round)];
  const index = after.findIndex((ids, step) => ids.join() !== before[step]?.join());
  if (index === -1) return undefined;
  const data = { fromIds: before[index], toIds: after[index] };
  return { next: withLatestRound(application, round), event, data };
}

/** Follows the organisation: a new manager, a leaver, someone new in HR. */
export async function reroute({ situation, application }: Case): Promise<Change | undefined> {
  return moved(application, await seatAfresh(situation, application), "application.rerouted");
}

/** Lets HR decide a step that has waited too long, beside its own approvers. */
export async function escalate({ situation, application }: Case): Promise<Change | undefined> {
  const round = changeWaitingStep(latestRound(application), (step) => ({
    ...step,
    escalatedIds: step.escalatedIds ?? [],
  }));
  const seated = await seatAfresh(situation, application, round);
  return moved(application, seated, "application.escalated");
}

export async function reassign(act: Act<VerbInput<"reassign">>): Promise<Change> {
  const { situation, application, input } = act;
  const assigned = changeWaitingStep(latestRound(application), (step) => ({
    ...startWaiting(step, momentOf(act)),
    assignedId: String(input.approverId),
    escalatedIds: undefined,
  }));
  const round = await seatAfresh(situation, application, assigned);
  if (!waitingStep(round)?.assignedId) {
    throw invalidField("approverId", "applications.refusals.cannotTakeStep");
  }
  return {
    next: withLatestRound(application, round),
    event: "application.reassigned",
    data: {
      comment: input.comment,
      fromIds: awaitedIn(latestRound(application)),
      toIds: awaitedIn(round),
    },
  };
}
