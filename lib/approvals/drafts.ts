// What a form can be told before anything is filed. Here a refusal is an answer, not an error.
import type { Actor } from "@/lib/core/actor";
import { explain, type Explanation } from "@/lib/core/explain";
import { db } from "@/lib/db/client";
import { previewForm } from "@/lib/forms/application";
import type { PersonName, Preview } from "@/lib/forms/application-view";
import { parseId, parseInput } from "@/lib/forms/parse";
import { isApplicationType, type ApplicationType, type Typed } from "@/lib/forms/types";
import { loadType } from "@/lib/kinds/published-forms";
import { previewLeave, type LeavePreview } from "@/lib/leave/preview";
import { loadNames } from "@/lib/people/names";
import { isRefusal, Refusal } from "@/lib/refusal";
import { applicantIdFor, readContext } from "./context";
import { assertMayFile, previewApplication } from "./preview";
import { listTypeSettings } from "./type-settings";

export interface DraftReview {
  preview?: Preview;
  /** Why it would be refused. Details that are merely unfinished raise no objection. */
  objection?: Explanation;
  leave?: LeavePreview;
}

async function orRefusal<Result>(attempt: Promise<Result>): Promise<Result | Refusal> {
  try {
    return await attempt;
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}

/** The actor, or the person whose id HR has asked to file for. */
export async function findApplicant(actor: Actor, askedId?: string): Promise<PersonName> {
  if (!askedId) return { id: String(actor.id), name: actor.name };
  const id = applicantIdFor(actor, parseId(askedId));
  const applicant = (await loadNames([id]))(id);
  if (!applicant.name) throw new Refusal("not_found");
  return applicant;
}

export async function reviewDraft(actor: Actor, input: unknown): Promise<DraftReview> {
  const { type, details, replacesId, applicantId = actor.id } = parseInput(previewForm, input);
  const [outcome, leave] = await Promise.all([
    orRefusal(previewApplication(actor, input)),
    type === "leave" && details && orRefusal(previewLeave(actor, applicantId, details, replacesId)),
  ]);
  const review = leave && !isRefusal(leave) ? { leave } : {};
  if (!isRefusal(outcome)) return { ...review, preview: outcome };
  const isUnfinished = outcome.reason.key === "errors.invalid";
  return isUnfinished ? review : { ...review, objection: explain(actor.locale, outcome) };
}

function isForOthers(outcome: unknown): boolean {
  return isRefusal(outcome) && outcome.reason.key === "companyForms.errors.notOffered";
}

/** The type in a page's address. A form that is for other people is not found. */
export async function findTypeToFile(
  actor: Actor,
  type: string,
  applicantId: string,
): Promise<Typed> {
  const typed = await loadType(db(), actor.company, type);
  const outcome = typed.form && (await orRefusal(previewApplication(actor, { type, applicantId })));
  if (outcome && isForOthers(outcome)) throw new Refusal("not_found");
  return typed;
}

/** The built-in types that the company uses. */
export async function listEnabledTypes(actor: Actor): Promise<ApplicationType[]> {
  const enabled = (await listTypeSettings(actor)).filter((one) => one.enabled);
  return enabled.map(({ type }) => type).filter(isApplicationType);
}

/**
 * The types and forms that the company uses, each with whatever stops this person from filing one
 * now. A form that is for other people is left out.
 */
export async function listFilingOptions(
  actor: Actor,
  applicantId: string,
): Promise<(Typed & { objection?: Explanation })[]> {
  const context = await readContext(db(), actor, applicantIdFor(actor, parseId(applicantId)));
  const options = [];
  for (const { type, form, enabled } of await listTypeSettings(actor)) {
    if (!enabled) continue;
    const outcome = await orRefusal(assertMayFile(context, actor, { type, form }));
    const refusal = isRefusal(outcome) ? outcome : undefined;
    if (isForOthers(outcome)) continue;
    options.push({ type, form, objection: refusal && explain(actor.locale, refusal) });
  }
  return options;
}
