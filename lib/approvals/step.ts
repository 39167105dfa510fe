// One step of a route as an application carries it. Ids are strings, since this is stored as JSON.
import type { RouteStep } from "@/lib/forms/route";

export type Decision = "approve" | "reject" | "return";

export interface Answer {
  verb: Decision;
  approverId: string;
  /** The approver, or their stand-in. */
  byId: string;
  at: string;
  /** They had approved the step before, and were not asked again. */
  carried?: true;
}

export interface Step extends Omit<RouteStep, "when"> {
  status: "upcoming" | "waiting" | "approved" | "rejected" | "returned" | "unreached";
  approverIds: string[];
  answers: Answer[];
  /** Set when the rule found nobody. */
  fallback?: "hr" | "admin";
  /** Chosen by HR, in place of the rule. */
  assignedId?: string;
  /** Set once the step has waited too long: any one of these may decide it as well. */
  escalatedIds?: string[];
  /** When it began to wait, and the application's version then. */
  since?: string;
  sinceVersion?: number;
}

export function needsAll(step: Step): boolean {
  return step.mode === "all" && !step.fallback && !step.assignedId;
}

export function hasAnswered(step: Step, approverId: string): boolean {
  return step.answers.some((answer) => answer.approverId === approverId);
}

/** Whose answer would move this step on. */
export function awaitedIds(step: Step): string[] {
  const approvers = step.approverIds.filter((id) => !(needsAll(step) && hasAnswered(step, id)));
  return [...approvers, ...(step.escalatedIds ?? [])];
}

/** The step with one more answer, settled if that answer was enough. */
export function withAnswer(step: Step, answer: Answer): Step {
  const answered = { ...step, answers: [...step.answers, answer] };
  if (answer.verb === "reject") return { ...answered, status: "rejected" };
  if (answer.verb === "return") return { ...answered, status: "returned" };
  const isEnough =
    !needsAll(step) ||
    step.escalatedIds?.includes(answer.approverId) ||
    step.approverIds.every((id) => hasAnswered(answered, id));
  return isEnough ? { ...answered, status: "approved" } : answered;
}
