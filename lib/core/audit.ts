import { insertMany, type NewRows } from "@/lib/db/insert-many";
import { asJson, type Db } from "@/lib/db/types";
import type { MessageKey } from "@/lib/i18n/message";

type KindOf<Key> = Key extends `audit.kinds.${infer Kind}` ? Kind : never;

/** Taken from the message catalogue, so that no kind of event lacks a label. */
export type AuditKind = KindOf<MessageKey>;

export interface AuditEntry {
  kind: AuditKind;
  /** Null when the portal itself, or its operator, acted. */
  actorId: bigint | null;
  subjectId?: bigint;
  applicationId?: bigint;
  /** Plain JSON, with ids as strings. Never a secret or an ID number. */
  data?: object;
  at?: Date;
  requestKey?: string;
  requestDigest?: string;
}

function toRow(entry: AuditEntry): NewRows["audit_events"] {
  return { ...entry, at: entry.at ?? new Date(), data: asJson(entry.data ?? {}) };
}

/** Call it in the transaction that makes the change. */
export function recordEvent(tx: Db, entry: AuditEntry): Promise<void> {
  return recordEvents(tx, [entry]);
}

/** The same for any number of events, as an import causes. */
export async function recordEvents(tx: Db, entries: AuditEntry[]): Promise<void> {
  await insertMany(tx, "audit_events", entries.map(toRow));
}
