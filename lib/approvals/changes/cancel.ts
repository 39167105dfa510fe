import type { VerbInput } from "@/lib/forms/application";
import { latestRound } from "../application";
import type { Act, Change } from "../change";
import { beginRound } from "../routing";
import { assertReversible } from "./effects";

/** Asks the steps that approved the application, with whoever holds them today. */
export async function requestCancellation(act: Act<VerbInput<"cancel">>): Promise<Change> {
  const { situation, application, input } = act;
  await assertReversible(act);
  const round = await beginRound(situation, {
    purpose: "cancellation",
    steps: latestRound(application).steps,
    filedById: application.filedById,
    version: application.version + 1,
  });
  return {
    next: { ...application, rounds: [...application.rounds, round] },
    event: "application.cancellation_requested",
    data: { comment: input.comment },
  };
}
