import type { VerbInput } from "@/lib/forms/application";
import { isCancelling, latestRound, withLatestRound } from "../application";
import type { Act, Case, Change } from "../change";
import { abandon } from "../round";
import { endWithoutEffect } from "./effects";

/** Takes back whatever is being asked for: the application, or its cancellation. */
async function takeBack(subject: Case, event: Change["event"]): Promise<Change> {
  const application = withLatestRound(
    subject.application,
    abandon(latestRound(subject.application)),
  );
  if (isCancelling(subject.application)) {
    return { next: application, event: "application.cancellation_withdrawn" };
  }
  return { next: await endWithoutEffect({ ...subject, application }, "withdrawn"), event };
}

export async function withdraw(act: Act<VerbInput<"withdraw">>): Promise<Change> {
  const change = await takeBack(act, "application.withdrawn");
  return { ...change, data: { comment: act.input.comment } };
}

export function endWithEmployment(subject: Case): Promise<Change> {
  return takeBack(subject, "application.ended");
}
