-- DropIndex
DROP INDEX "audit_events_actor_id_id_idx";

-- DropIndex
DROP INDEX "audit_events_kind_id_idx";

-- CreateIndex
CREATE INDEX "applications_status_type_id_idx" ON "applications"("status", "type", "id");

-- CreateIndex
CREATE INDEX "applications_created_at_id_idx" ON "applications"("created_at", "id");

-- CreateIndex
CREATE INDEX "attendance_amendments_date_id_idx" ON "attendance_amendments"("date", "id");

-- CreateIndex
CREATE INDEX "audit_events_actor_id_at_id_idx" ON "audit_events"("actor_id", "at", "id");

-- CreateIndex
CREATE INDEX "audit_events_kind_at_id_idx" ON "audit_events"("kind", "at", "id");

-- CreateIndex
CREATE INDEX "punches_date_id_idx" ON "punches"("date", "id");
