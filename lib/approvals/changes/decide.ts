import type { VerbInput } from "@/lib/forms/application";
import { Refusal } from "@/lib/refusal";
import { seatOf } from "../access";
import { withLatestRound } from "../application";
import { momentOf, type Act, type Case, type Change } from "../change";
import { answerRound, isApproved, type Round } from "../round";
import { seatAfresh } from "../routing";
import type { Decision } from "../step";
import { endWithoutEffect, reverseEffect, takeEffect } from "./effects";

async function concludeApproval(subject: Case, verb: Decision, round: Round): Promise<Change> {
  const { application } = subject;
  if (verb === "reject") {
    return { next: await endWithoutEffect(subject, "rejected"), event: "application.rejected" };
  }
  if (verb === "return") {
    return { next: { ...application, status: "returned" }, event: "application.returned" };
  }
  if (isApproved(round)) return { next: await takeEffect(subject), event: "application.approved" };
  return { next: { ...application, status: "in_review" }, event: "application.step_approved" };
}

async function concludeCancellation(subject: Case, verb: Decision, round: Round): Promise<Change> {
  if (isApproved(round)) {
    return { next: await reverseEffect(subject), event: "application.cancelled" };
  }
  const event = verb === "approve" ? "step_approved" : "cancellation_rejected";
  return { next: subject.application, event: `application.${event}` };
}

/** The numbers of the steps into which this answer was carried. */
function carriedSteps(before: Round, after: Round): number[] | undefined {
  const numbers = after.steps.flatMap((step, index) =>
    before.steps[index]?.status === "upcoming" && step.answers.length > 0 ? index + 1 : [],
  );
  return numbers.length > 0 ? numbers : undefined;
}

export async function decide(verb: Decision, act: Act<VerbInput<"approve">>): Promise<Change> {
  const { situation, viewer, input } = act;
  // The stored approvers may be a moment behind a change in the organisation.
  const seated = await seatAfresh(situation, act.application);
  const approverId = seatOf(viewer, act.application, seated);
  if (!approverId) throw new Refusal("forbidden", "applications.refusals.notYourTurn");

  const moment = momentOf(act);
  const byId = String(viewer.id);
  const round = answerRound(seated, { verb, approverId, byId, at: moment.at }, moment);
  const application = withLatestRound(act.application, round);
  const conclude = round.purpose === "approval" ? concludeApproval : concludeCancellation;
  return {
    ...(await conclude({ situation, application }, verb, round)),
    data: {
      comment: input.comment,
      onBehalfOfId: approverId === byId ? undefined : approverId,
      carriedSteps: carriedSteps(seated, round),
    },
  };
}
