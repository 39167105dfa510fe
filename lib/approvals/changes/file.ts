import { linkAttachments } from "@/lib/attachments/link";
import type { Actor } from "@/lib/auth/actor";
import type { ApplicationType } from "@/lib/forms/types";
import type { Situation } from "@/lib/kinds/kind";
import { admit } from "../admission";
import type { Change } from "../change";
import { beginRound } from "../routing";
import { insertApplication } from "../store";

interface Submission {
  type: ApplicationType;
  details: object;
  attachmentIds: bigint[];
}

/** Checks every rule, then writes the application. */
export async function file(
  situation: Situation,
  actor: Actor,
  { type, details, attachmentIds: uploadIds }: Submission,
): Promise<Change> {
  const hasAttachment = uploadIds.length > 0;
  // An attachment can only be linked to a row that is there, so that insert cannot wait.
  const request = { type, details, hasAttachment, drawsId: !hasAttachment };
  const admission = await admit(situation, actor, request);
  const plan = { steps: admission.steps, filedById: actor.id, version: 1 };
  const round = await beginRound(situation, { purpose: "approval", ...plan });

  const fields = {
    type,
    details,
    status: "pending" as const,
    version: plan.version,
    applicantId: situation.applicant.id,
    filedById: actor.id,
    employment: situation.applicant.employment,
    rounds: [round],
    createdAt: situation.now,
    decidedAt: null,
    closedAt: null,
    ...admission.columns,
  };
  const { application, unsent } = await insertApplication(situation, fields, admission.drawnId);
  const attachmentIds = await linkAttachments(situation.tx, actor, application.id, uploadIds);
  return {
    next: application,
    event: "application.submitted",
    data: { attachmentIds },
    writes: [...unsent, ...(admission.assessment.reserve?.(application.id) ?? [])],
  };
}
