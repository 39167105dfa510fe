import { loadNames } from "@/lib/approvals/names";
import { requireHr, type Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { PersonName } from "@/lib/forms/application-view";
import { auditQuery, type AuditEventView } from "@/lib/forms/audit";
import { id } from "@/lib/forms/fields";
import { readCursor, toPage, type Page } from "@/lib/forms/paging";
import { parseInput } from "@/lib/forms/parse";
import { en } from "@/lib/i18n/messages/en";
import { addDays } from "@/lib/time/dates";
import { startOfDate } from "@/lib/time/zones";
import type { AuditKind } from "./record";

export const AUDIT_KINDS = Object.entries(en.audit.kinds).flatMap(([section, kinds]) =>
  Object.keys(kinds).map((kind) => `${section}.${kind}` as AuditKind),
);

export interface AuditPage extends Page<AuditEventView> {
  /** The people whom the query names, for a filter to show. */
  filteredBy: { actor: PersonName | null; subject: PersonName | null };
}

/** Newest first. */
export async function listAuditEvents(actor: Actor, input: unknown): Promise<AuditPage> {
  requireHr(actor);
  const { from, to, limit, cursor, ...filters } = parseInput(auditQuery, input);
  const rows = await db().auditEvent.findMany({
    where: {
      ...filters,
      id: { lt: readCursor(id, cursor) },
      at: {
        gte: from ? startOfDate(actor.timeZone, from) : undefined,
        lt: to ? startOfDate(actor.timeZone, addDays(to, 1)) : undefined,
      },
    },
    orderBy: { id: "desc" },
    take: limit + 1,
  });

  const nameOf = await loadNames([...rows, filters].flatMap((one) => [one.actorId, one.subjectId]));
  const person = (id?: bigint | null): PersonName | null => (id ? nameOf(id) : null);
  const events = rows.map((row) => ({
    id: String(row.id),
    at: row.at.toISOString(),
    kind: row.kind,
    actor: person(row.actorId),
    subject: person(row.subjectId),
    applicationId: row.applicationId?.toString() ?? null,
    data: row.data as AuditEventView["data"],
  }));
  return {
    ...toPage(events, limit, (last) => last.id),
    filteredBy: { actor: person(filters.actorId), subject: person(filters.subjectId) },
  };
}
