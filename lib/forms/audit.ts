import * as z from "zod";
import { personName } from "./application-view";
import { id, isoDate, line } from "./fields";
import { pagingFields } from "./paging";

export const auditQuery = z.object({
  kind: line(64).optional(),
  actorId: id.optional(),
  subjectId: id.optional(),
  applicationId: id.optional(),
  /** In the reader's time zone. */
  from: isoDate.optional(),
  to: isoDate.optional(),
  ...pagingFields,
});

export const auditEventView = z.object({
  id: z.string(),
  at: z.iso.datetime(),
  kind: z.string(),
  /** Null when the portal itself, or its operator, acted. */
  actor: personName.nullable(),
  subject: personName.nullable(),
  applicationId: z.string().nullable(),
  data: z.record(z.string(), z.unknown()),
});

export type AuditEventView = z.output<typeof auditEventView>;
