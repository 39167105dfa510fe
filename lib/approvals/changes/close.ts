import type { VerbInput } from "@/lib/forms/application";
import { kindOf } from "@/lib/kinds";
import { assertWithinEmployment } from "@/lib/people/within-employment";
import type { Act, Change } from "../change";
import { findObstacle, refusalFor } from "../obstacles";

/** Records what actually happened, which may cover other dates than were planned. */
export async function close(act: Act<VerbInput<"close">>): Promise<Change> {
  const { situation, application, input } = act;
  const { id, type } = application;
  const kind = kindOf(type);
  const details = kind.close?.(situation, application, input.details) ?? application.details;

  const span = await kind.span?.(situation, details);
  assertWithinEmployment(situation.applicant, span);
  const obstacle = await findObstacle(situation, { type, parallel: true, span, replacesId: id });
  if (obstacle) throw refusalFor(obstacle, true);

  return {
    next: {
      ...application,
      details,
      spanStart: span?.start ?? null,
      spanEnd: span?.end ?? null,
      closedAt: situation.now,
      slotKey: null,
    },
    event: "application.closed",
    data: { comment: input.comment },
  };
}
