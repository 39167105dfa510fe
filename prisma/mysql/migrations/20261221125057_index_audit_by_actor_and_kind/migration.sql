ALTER TABLE `audit_events`
    ADD INDEX `audit_events_actor_id_kind_at_id_idx`(`actor_id`, `kind`, `at`, `id`);

ALTER TABLE `leave_ledger`
    DROP INDEX `leave_ledger_date_idx`;
