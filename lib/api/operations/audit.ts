import { listAuditEvents } from "@/lib/audit/list";
import { auditEventView, auditQuery } from "@/lib/forms/audit";
import { pageOf } from "@/lib/forms/paging";
import { operation } from "../operation";

export const getAuditEvents = operation({
  method: "GET",
  path: "/audit-events",
  summary: "Read the audit log, newest first (HR)",
  query: auditQuery,
  result: pageOf(auditEventView),
  async run({ actor, query }) {
    const { items, nextCursor } = await listAuditEvents(actor, query);
    return { items, nextCursor };
  },
});
