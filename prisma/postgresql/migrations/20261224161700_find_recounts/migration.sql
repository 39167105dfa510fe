CREATE INDEX "leave_ledger_kind_created_at_idx" ON "leave_ledger"("kind", "created_at");
