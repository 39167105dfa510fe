// The ends of an application's life: each takes or undoes the kind's effect, and settles its slot.
import { kindOf } from "@/lib/kinds";
import { assertWithinEmployment } from "@/lib/people/within-employment";
import { Refusal } from "@/lib/refusal";
import { spanOf, type Application } from "../application";
import type { Case } from "../change";

export async function takeEffect({ situation, application }: Case): Promise<Application> {
  // A last day may have been set since this was filed.
  assertWithinEmployment(situation.applicant, spanOf(application));
  const kind = kindOf(application.type);
  const measure = await kind.apply?.(situation, application);
  return {
    ...application,
    status: "approved",
    decidedAt: situation.now,
    minutes: measure?.minutes ?? application.minutes,
    category: measure?.category ?? application.category,
    slotKey: kind.duplicates.afterApproval === "free" ? null : application.slotKey,
  };
}

export async function endWithoutEffect(
  { situation, application }: Case,
  status: "rejected" | "withdrawn",
): Promise<Application> {
  await kindOf(application.type).release?.(situation, application);
  return { ...application, status, decidedAt: situation.now, slotKey: null };
}

export async function assertReversible({ situation, application }: Case): Promise<void> {
  const kind = kindOf(application.type);
  if (kind.isFinal) {
    const values = { type: application.type };
    throw new Refusal("not_eligible", "applications.refusals.final", { values });
  }
  const reason = await kind.whyIrreversible?.(situation, application);
  if (reason) throw new Refusal("not_eligible", reason.key, reason);
}

export async function reverseEffect(subject: Case): Promise<Application> {
  const { situation, application } = subject;
  // It was reversible when the cancellation was asked for, but may not be by now.
  await assertReversible(subject);
  await kindOf(application.type).reverse?.(situation, application);
  return { ...application, status: "cancelled", decidedAt: situation.now, slotKey: null };
}
