// Who may see an application, and what they can do with it now.
import { hasHrRights, type Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import { LIVE_STATUSES, VERBS, type Verb } from "@/lib/forms/application";
import { isAmendable, kindOf } from "@/lib/kinds";
import { Refusal } from "@/lib/refusal";
import { isCancelling, isOpen, latestRound, toApplication, type Application } from "./application";
import { loadDelegations, type Delegation } from "./delegations";
import { copiedIds, inboxEntries } from "./inbox";
import { awaitedIn, waitingStep, type Round } from "./round";
import { listTypesReadBy } from "./type-settings";

/** An actor, with the approvers for whom they stand in today. */
export interface Viewer extends Actor {
  delegations: Delegation[];
  /** The types of which they are a reader. */
  readsTypes?: string[];
}

/** A viewer is returned as it is, so that a page with several reads can look it up once. */
export async function asViewer(actor: Actor | Viewer): Promise<Viewer> {
  if ("delegations" in actor) return actor;
  const delegations = await loadDelegations(db(), actor, new Date());
  return { ...actor, delegations, readsTypes: await listTypesReadBy(actor) };
}

/** The applicant, or whoever filed it for them. Neither may ever decide it. */
export function isOwn(
  actor: Pick<Actor, "id">,
  application: Pick<Application, "applicantId" | "filedById">,
): boolean {
  return actor.id === application.applicantId || actor.id === application.filedById;
}

/** HR, the applicant, the approvers and their stand-ins. Others at most read and comment. */
export function takesPart(viewer: Viewer, application: Application): boolean {
  if (hasHrRights(viewer) || isOwn(viewer, application)) return true;
  const entries = inboxEntries(application).filter((entry) => !entry.isCopy);
  const onRoute = new Set(entries.map((entry) => entry.approverId));
  if (onRoute.has(viewer.id)) return true;

  // A stand-in is not shown what was settled before their range began.
  const { decidedAt, waitingSince } = application;
  return viewer.delegations.some(
    ({ approverId, since }) =>
      onRoute.has(approverId) && (!decidedAt || waitingSince !== null || decidedAt >= since),
  );
}

/** The list of all holds this rule again as queries. A property test holds the two equal. */
export function maySee(viewer: Viewer, application: Application): boolean {
  return (
    takesPart(viewer, application) ||
    copiedIds(application).includes(String(viewer.id)) ||
    (viewer.readsTypes ?? []).includes(application.type)
  );
}

export async function findVisible(viewer: Viewer, id: bigint): Promise<Application | undefined> {
  const row = await db().application.findUnique({ where: { id } });
  const application = row && toApplication(row);
  return application && maySee(viewer, application) ? application : undefined;
}

export async function loadVisible(viewer: Viewer, id: bigint): Promise<Application> {
  const application = await findVisible(viewer, id);
  if (!application) throw new Refusal("not_found");
  return application;
}

/** Those in whose name the viewer answers: themselves first, then those for whom they stand in. */
export function approverIdsFor(viewer: Viewer): bigint[] {
  return [viewer.id, ...viewer.delegations.map(({ approverId }) => approverId)];
}

/**
 * In whose name the viewer would answer the waiting step: their own, or as a stand-in. To do holds
 * this rule again as a query. A property test holds the two equal.
 */
export function actingApproverId(
  viewer: Viewer,
  application: Application,
  round: Round,
): string | undefined {
  if (isOwn(viewer, application)) return undefined;
  const awaited = awaitedIn(round);
  return approverIdsFor(viewer)
    .map(String)
    .find((id) => awaited.includes(id));
}

/** These are for whoever the waiting step waits for. */
const APPROVERS_VERBS: Verb[] = ["approve", "reject", "return", "transfer", "add-approver"];

export const isCorrection = (verb: Verb): boolean => verb === "correct" || verb === "void";

/** Whether this verb is for someone in the viewer's position, whatever the state. */
export function mayUse(viewer: Viewer, application: Application, verb: Verb): boolean {
  if (verb === "comment") return true;
  if (verb === "cc") return takesPart(viewer, application);
  if (APPROVERS_VERBS.includes(verb)) return !isOwn(viewer, application);
  if (verb === "reassign") return hasHrRights(viewer) && !isOwn(viewer, application);
  if (isCorrection(verb)) return hasHrRights(viewer) && viewer.id !== application.applicantId;
  return (
    viewer.id === application.applicantId || (isOwn(viewer, application) && hasHrRights(viewer))
  );
}

/** Whether the application is in a state to which this verb applies. */
export function fitsState(application: Application, verb: Verb): boolean {
  const isWaiting = waitingStep(latestRound(application)) !== undefined;
  const isLive = LIVE_STATUSES.includes(application.status);
  const isSettled = application.status === "approved" && !isWaiting;
  switch (verb) {
    case "approve":
    case "reject":
    case "reassign":
    case "transfer":
    case "add-approver":
    case "remind":
      return isWaiting;
    case "return":
      return isWaiting && isOpen(application);
    case "withdraw":
      return isOpen(application) || isWaiting;
    case "resubmit":
      return application.status === "returned";
    case "amend":
      return isLive && !isCancelling(application);
    case "correct":
    case "void":
      return isLive;
    case "cancel":
      return isSettled;
    case "close":
      return isSettled && !application.closedAt && kindOf(application).close !== undefined;
    case "cc":
    case "comment":
      return true;
  }
}

/** Whether the type allows this verb, which for some would undo an approval that is final. */
function fitsKind(application: Application, verb: Verb): boolean {
  if (isOpen(application)) return true;
  if (verb === "amend" || verb === "correct") return isAmendable(application);
  if (verb === "cancel" && application.closedAt) return false;
  return (verb !== "cancel" && verb !== "void") || !kindOf(application).isFinal;
}

/** The buttons to show. */
export function availableVerbs(viewer: Viewer, application: Application): Verb[] {
  const isAwaited = actingApproverId(viewer, application, latestRound(application)) !== undefined;
  return VERBS.filter((verb) => mayUse(viewer, application, verb) && fitsState(application, verb))
    .filter((verb) => isAwaited || !APPROVERS_VERBS.includes(verb))
    .filter((verb) => fitsKind(application, verb));
}
