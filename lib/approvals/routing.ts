// From a type's route to the steps that one application takes.
import type { RouteStep } from "@/lib/forms/route";
import type { Assessment, Situation } from "@/lib/kinds/kind";
import { Refusal } from "@/lib/refusal";
import { latestRound, type Application } from "./application";
import { loadDeciders } from "./deciders";
import { openRound, reseat, type Round } from "./round";

type Facts = Pick<Assessment, "amount" | "category"> & { departmentId: bigint | null };

function applies({ when = {} }: RouteStep, facts: Facts): boolean {
  const { amountOver, leaveTypes = [], departmentIds = [] } = when;
  return (
    (amountOver === undefined || (facts.amount ?? 0) > amountOver) &&
    (leaveTypes.length === 0 || leaveTypes.includes(facts.category ?? "")) &&
    (departmentIds.length === 0 || departmentIds.includes(String(facts.departmentId)))
  );
}

/** Nothing approves itself: when no step applies, HR is asked. */
export function stepsThatApply(route: RouteStep[], facts: Facts): RouteStep[] {
  const steps = route.filter((step) => applies(step, facts));
  return steps.length > 0 ? steps : [{ approver: "hr" }];
}

export function dependsOnDetails(route: RouteStep[]): boolean {
  return route.some(({ when }) => when?.amountOver !== undefined || when?.leaveTypes?.length);
}

interface RoundPlan {
  purpose: Round["purpose"];
  steps: RouteStep[];
  filedById: bigint;
  /** The version that the application will have. */
  version: number;
}

export async function beginRound(situation: Situation, plan: RoundPlan): Promise<Round> {
  const deciders = await loadDeciders(situation, plan.filedById, plan.steps);
  const moment = { at: situation.now.toISOString(), version: plan.version };
  const round = openRound(plan.purpose, plan.steps, deciders, moment);
  if (round.steps.some((step) => step.approverIds.length === 0)) {
    throw new Refusal("not_eligible", "applications.refusals.noApprover");
  }
  return round;
}

/** A round with its unsettled steps given to whoever should have them today. */
export async function seatAfresh(
  situation: Situation,
  application: Application,
  round: Round = latestRound(application),
): Promise<Round> {
  return reseat(round, await loadDeciders(situation, application.filedById, round.steps));
}
