import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import { OPEN_STATUSES } from "@/lib/forms/application";
import type { ApplicationSummary } from "@/lib/forms/application-view";
import { APPLICATION_TYPES } from "@/lib/forms/types";
import { kindOf } from "@/lib/kinds";
import { loadNames } from "@/lib/people/names";
import type { IsoDate } from "@/lib/time/dates";
import { toApplication } from "./application";
import { peopleIn, summarise } from "./summary";

const MOST_LISTED = 20;

/** The actor's applications that are open, being changed or cancelled, or approved and not yet closed. */
export async function listUnfinished(actor: Actor): Promise<ApplicationSummary[]> {
  const closable = APPLICATION_TYPES.filter((type) => kindOf(type).close);
  const rows = await db().application.findMany({
    where: {
      applicantId: actor.id,
      OR: [
        { status: { in: OPEN_STATUSES } },
        { waitingSince: { not: null } },
        { type: { in: closable }, status: "approved", closedAt: null },
      ],
    },
    orderBy: { id: "desc" },
    take: MOST_LISTED,
  });
  const applications = rows.map(toApplication);
  const nameOf = await loadNames(applications.flatMap(peopleIn));
  // Nobody stands in on their own application, so delegations do not matter.
  return applications.map((application) =>
    summarise({ ...actor, delegations: [] }, application, nameOf),
  );
}

/** It was returned for changes, or is a trip that has ended and is still to be closed. */
export function needsApplicant({ verbs, details }: ApplicationSummary, today: IsoDate): boolean {
  return verbs.includes("resubmit") || (verbs.includes("close") && String(details.to) < today);
}
