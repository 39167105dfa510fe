// Who takes a step. Pure: the people around the applicant are passed in.
import { hasAnswered, type Step } from "./step";

/** Only people who may decide this application: employed, and neither applicant nor filer. */
export interface Deciders {
  managerId?: string;
  managersManagerId?: string;
  departmentHeadId?: string;
  hrIds: string[];
  adminIds: string[];
  /** Everyone above, and those whom the route or HR has named. */
  all: Set<string>;
}

type Seating = Pick<Step, "approverIds" | "fallback" | "assignedId">;

function namedByRule(step: Step, deciders: Deciders): string[] {
  const candidates = {
    manager: [deciders.managerId],
    managers_manager: [deciders.managersManagerId],
    department_head: [deciders.departmentHeadId],
    hr: deciders.hrIds,
    people: step.people ?? [],
  }[step.approver];
  return [...new Set(candidates)].filter((id): id is string => !!id && deciders.all.has(id));
}

function seating(step: Step, deciders: Deciders): Seating {
  const { assignedId } = step;
  if (assignedId && deciders.all.has(assignedId)) return { assignedId, approverIds: [assignedId] };

  // When the last approver still awaited has gone, somebody must answer in their place.
  const approverIds = namedByRule(step, deciders);
  if (approverIds.some((id) => !hasAnswered(step, id))) return { approverIds };

  return deciders.hrIds.length > 0
    ? { fallback: "hr", approverIds: deciders.hrIds }
    : { fallback: "admin", approverIds: deciders.adminIds };
}

/** HR, or the admins when HR has the step already. */
function escalationTargets(approverIds: string[], deciders: Deciders): string[] {
  const others = (ids: string[]): string[] => ids.filter((id) => !approverIds.includes(id));
  const hr = others(deciders.hrIds);
  return hr.length > 0 ? hr : others(deciders.adminIds);
}

/** Gives an unsettled step to whoever should have it today. With nobody, it has no approvers. */
export function seat(step: Step, deciders: Deciders): Step {
  if (step.status !== "upcoming" && step.status !== "waiting") return step;
  const { approverIds, fallback, assignedId } = seating(step, deciders);
  const escalatedIds = step.escalatedIds && escalationTargets(approverIds, deciders);
  return { ...step, approverIds, fallback, assignedId, escalatedIds };
}
