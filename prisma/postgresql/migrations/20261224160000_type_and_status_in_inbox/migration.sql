DROP INDEX "inbox_approver_id_answered_at_application_id_idx";
DROP INDEX "inbox_approver_id_is_copy_application_id_idx";

ALTER TABLE "inbox" ADD COLUMN "type" VARCHAR(40), ADD COLUMN "status" "ApplicationStatus";

UPDATE "inbox" i SET "type" = a."type", "status" = a."status"
FROM "applications" a WHERE a."id" = i."application_id";

ALTER TABLE "inbox" ALTER COLUMN "type" SET NOT NULL, ALTER COLUMN "status" SET NOT NULL;

CREATE INDEX "inbox_approver_id_answered_at_application_id_type_status_idx" ON "inbox"("approver_id", "answered_at", "application_id", "type", "status");
CREATE INDEX "inbox_approver_id_is_copy_application_id_type_status_idx" ON "inbox"("approver_id", "is_copy", "application_id", "type", "status");

-- Without statistics of the new columns, the planner would take every filter for a rare one.
ANALYZE "inbox";
