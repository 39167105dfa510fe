import { requireHr, type Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/types";
import { applicationsQuery, type ApplicationsQuery } from "@/lib/forms/application";
import type { ApplicationSummary } from "@/lib/forms/application-view";
import { id } from "@/lib/forms/fields";
import type { Page } from "@/lib/forms/paging";
import { parseInput } from "@/lib/forms/parse";
import { matchingPeople } from "@/lib/people/matching";
import { asViewer, type Viewer } from "./access";
import { OPEN_STATUSES, type Application } from "./application";
import { pageMine, pageVisible } from "./history";
import { loadNames } from "./names";
import { pageDone, pageToDo, pageWaiting, toDoWhere, type Slice } from "./queues";
import { peopleIn, summarise } from "./summary";

export const MAX_COUNTED = 100;

type Pager = (viewer: Viewer, slice: Slice) => Promise<Page<Application>>;

const PAGERS: Record<ApplicationsQuery["view"], Pager> = {
  mine: pageMine,
  all: pageVisible,
  todo: pageToDo,
  done: pageDone,
  waiting(viewer, slice) {
    requireHr(viewer);
    return pageWaiting(slice);
  },
};

function searchWhere(text: string): Prisma.ApplicationWhereInput {
  const number = id.safeParse(text.replace(/^#/, ""));
  return number.success ? { id: number.data } : { applicant: matchingPeople(text) };
}

function filterWhere(query: ApplicationsQuery): Prisma.ApplicationWhereInput {
  const { type, status, applicantId, q } = query;
  return {
    type,
    applicantId,
    status: status === "open" ? { in: OPEN_STATUSES } : status,
    ...(q ? searchWhere(q) : {}),
  };
}

export async function listApplications(
  actor: Actor,
  input: unknown,
): Promise<Page<ApplicationSummary>> {
  const query = parseInput(applicationsQuery, input);
  const viewer = await asViewer(actor);
  const slice = { where: filterWhere(query), limit: query.limit, cursor: query.cursor };
  const { items, nextCursor } = await PAGERS[query.view](viewer, slice);
  const nameOf = await loadNames(items.flatMap(peopleIn));
  return { items: items.map((item) => summarise(viewer, item, nameOf)), nextCursor };
}

/** How many wait for this person, counted no further than `MAX_COUNTED`. */
export async function countToDo(actor: Actor): Promise<number> {
  const entries = await db().inboxEntry.findMany({
    where: toDoWhere(await asViewer(actor)),
    select: { applicationId: true },
    take: MAX_COUNTED,
  });
  if (entries.length === MAX_COUNTED) return MAX_COUNTED;
  return new Set(entries.map((entry) => entry.applicationId)).size;
}
