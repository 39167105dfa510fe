import { listAttachments } from "@/lib/attachments/list";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { Row } from "@/lib/db/types";
import type { ApplicationView, EventView } from "@/lib/forms/application-view";
import { asViewer, loadVisible } from "./access";
import type { EventData } from "./change";
import { loadNames, type NameOf } from "./names";
import { peopleIn, summarise } from "./summary";

type Event = Pick<Row.AuditEvent, "id" | "kind" | "at" | "actorId"> & { data: EventData };

function peopleInEvent({ actorId, data }: Event): (bigint | string | null | undefined)[] {
  return [actorId, data.onBehalfOfId, ...(data.fromIds ?? []), ...(data.toIds ?? [])];
}

function presentEvent({ id, kind, at, actorId, data }: Event, nameOf: NameOf): EventView {
  return {
    id: String(id),
    kind: kind.replace("application.", ""),
    at: at.toISOString(),
    actor: actorId ? nameOf(actorId) : null,
    onBehalfOf: data.onBehalfOfId ? nameOf(data.onBehalfOfId) : null,
    comment: data.comment || null,
    carriedSteps: data.carriedSteps ?? [],
    from: (data.fromIds ?? []).map(nameOf),
    to: (data.toIds ?? []).map(nameOf),
    changes: data.changes ?? [],
    attachmentIds: data.attachmentIds ?? [],
  };
}

/** An application with its route and timeline, or `not_found` for one who may not see it. */
export async function getApplication(actor: Actor, id: bigint): Promise<ApplicationView> {
  const viewer = await asViewer(actor);
  const application = await loadVisible(viewer, id);
  const rows = await db().auditEvent.findMany({
    where: { applicationId: id },
    select: { id: true, kind: true, at: true, actorId: true, data: true },
    orderBy: { id: "asc" },
  });
  const events = rows.filter(({ kind }) => kind.startsWith("application.")) as Event[];
  const nameOf = await loadNames([...peopleIn(application), ...events.flatMap(peopleInEvent)]);
  const hasFiles = events.some(({ data }) => data.attachmentIds);
  return {
    ...summarise(viewer, application, nameOf),
    events: events.map((event) => presentEvent(event, nameOf)),
    attachments: hasFiles ? await listAttachments(id) : [],
  };
}
