import { hasAttachment } from "@/lib/attachments/link";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import { editingVerb, previewForm } from "@/lib/forms/application";
import type { Preview } from "@/lib/forms/application-view";
import { parseInput } from "@/lib/forms/parse";
import type { Typed } from "@/lib/forms/types";
import type { Context } from "@/lib/kinds/kind";
import { readType } from "@/lib/kinds/published-forms";
import { loadNames } from "@/lib/people/names";
import { Refusal } from "@/lib/refusal";
import { availableVerbs, mayUse } from "./access";
import { loadApplication, undecidedRound, type Application } from "./application";
import { applicantIdFor, readContext } from "./context";
import { approversOf } from "./round";
import { beginRound, dependsOnDetails } from "./routing";
import { mentionedIn, presentMeasure, presentStep } from "./summary";
import { parseDetails, toStoredDetails, validateApplication } from "./validate";

async function loadReplaced(actor: Actor, id: bigint): Promise<Application> {
  const application = await loadApplication(db(), id);
  const viewer = { ...actor, delegations: [] };
  if (!mayUse(viewer, application, "amend") && !mayUse(viewer, application, "correct")) {
    throw new Refusal("not_found");
  }
  return application;
}

/**
 * What filing would do, by the same rules and with the same refusals, but with no lock and no
 * write. Without details, it says whether the form is worth filling in.
 */
export async function previewApplication(actor: Actor, input: unknown): Promise<Preview> {
  const { type, replacesId, ...form } = parseInput(previewForm, input);
  const replaced = replacesId ? await loadReplaced(actor, replacesId) : undefined;
  const applicantId = replaced?.applicantId ?? applicantIdFor(actor, form.applicantId);
  const typed = replaced ?? (await readType(db(), actor.company, type));
  const details = form.details && toStoredDetails(typed, parseDetails(typed.type, form.details));

  // HR changes other people's applications by correcting them, unless it is resubmitting for them.
  const isHrEntry =
    !!replaced &&
    editingVerb(availableVerbs({ ...actor, delegations: [] }, replaced)) === "correct";
  const approvedDetails = replaced?.status === "approved" ? replaced.details : undefined;

  const context = await readContext(db(), actor, applicantId);
  const valid = await validateApplication(context, actor, {
    type: typed.type,
    form: typed.form,
    details,
    replacesId,
    approvedDetails,
    isHrEntry,
    isPreview: true,
    hasAttachment:
      form.attachmentIds.length > 0 || (!!replaced && (await hasAttachment(db(), replaced.id))),
  });
  const { columns, route } = valid;
  const steps = isHrEntry && !approvedDetails ? valid.applicable : valid.steps;
  const filedById = replaced?.filedById ?? actor.id;
  const plan = { steps, replaces: replaced && undecidedRound(replaced), filedById, version: 0 };
  const round = await beginRound(context, { purpose: "approval", ...plan });
  const nameOf = await loadNames([...approversOf(round).flat(), ...mentionedIn(round)]);
  return {
    ...presentMeasure(columns),
    steps: round.steps.map((step) => presentStep({ ...step, status: "upcoming" }, nameOf)),
    dependsOnDetails: !details && steps.length > 0 && dependsOnDetails(route),
  };
}

/** Refuses what `previewApplication` refuses without details. Many types can share one context. */
export async function assertMayFile(context: Context, actor: Actor, typed: Typed): Promise<void> {
  const draft = { ...typed, hasAttachment: false, isPreview: true };
  const { steps } = await validateApplication(context, actor, draft);
  await beginRound(context, { purpose: "approval", steps, filedById: actor.id, version: 0 });
}
