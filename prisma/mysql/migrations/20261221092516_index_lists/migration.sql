ALTER TABLE `applications`
    ADD INDEX `applications_status_type_id_idx`(`status`, `type`, `id`),
    ADD INDEX `applications_created_at_id_idx`(`created_at`, `id`);

ALTER TABLE `punches`
    ADD INDEX `punches_date_id_idx`(`date`, `id`);

ALTER TABLE `attendance_amendments`
    ADD INDEX `attendance_amendments_date_id_idx`(`date`, `id`);

ALTER TABLE `audit_events`
    DROP INDEX `audit_events_actor_id_id_idx`,
    DROP INDEX `audit_events_kind_id_idx`,
    ADD INDEX `audit_events_actor_id_at_id_idx`(`actor_id`, `at`, `id`),
    ADD INDEX `audit_events_kind_at_id_idx`(`kind`, `at`, `id`);
