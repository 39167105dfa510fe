ALTER TABLE `leave_ledger`
    ADD INDEX `leave_ledger_kind_created_at_idx`(`kind`, `created_at`);
