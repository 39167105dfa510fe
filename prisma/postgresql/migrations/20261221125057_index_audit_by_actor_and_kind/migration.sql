-- DropIndex
DROP INDEX "leave_ledger_date_idx";

-- CreateIndex
CREATE INDEX "audit_events_actor_id_kind_at_id_idx" ON "audit_events"("actor_id", "kind", "at", "id");
