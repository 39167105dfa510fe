CREATE TABLE `applications` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `type` VARCHAR(40) NOT NULL,
    `status` ENUM('pending', 'in_review', 'returned', 'approved', 'rejected', 'withdrawn', 'cancelled') NOT NULL,
    `version` INTEGER NOT NULL,
    `applicant_id` BIGINT NOT NULL,
    `filed_by_id` BIGINT NOT NULL,
    `employment` INTEGER NOT NULL,
    `details` JSON NOT NULL,
    `rounds` JSON NOT NULL,
    `slot_key` VARCHAR(120) NULL,
    `span_start` INTEGER NULL,
    `span_end` INTEGER NULL,
    `minutes` INTEGER NULL,
    `category` VARCHAR(40) NULL,
    `created_at` DATETIME(3) NOT NULL,
    `waiting_since` DATETIME(3) NULL,
    `decided_at` DATETIME(3) NULL,
    `closed_at` DATETIME(3) NULL,
    PRIMARY KEY (`id`),
    UNIQUE INDEX `applications_slot_key_key`(`slot_key`),
    INDEX `applications_applicant_id_id_idx`(`applicant_id`, `id`),
    INDEX `applications_applicant_id_type_status_idx`(`applicant_id`, `type`, `status`),
    INDEX `applications_applicant_id_span_end_idx`(`applicant_id`, `span_end`),
    INDEX `applications_filed_by_id_id_idx`(`filed_by_id`, `id`),
    INDEX `applications_waiting_since_id_idx`(`waiting_since`, `id`),
    INDEX `applications_type_id_idx`(`type`, `id`),
    INDEX `applications_status_id_idx`(`status`, `id`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `inbox` (
    `application_id` BIGINT NOT NULL,
    `approver_id` BIGINT NOT NULL,
    `waiting_since` DATETIME(3) NULL,
    `answered_at` DATETIME(3) NULL,
    PRIMARY KEY (`application_id`, `approver_id`),
    INDEX `inbox_approver_id_waiting_since_application_id_idx`(`approver_id`, `waiting_since`, `application_id`),
    INDEX `inbox_approver_id_answered_at_application_id_idx`(`approver_id`, `answered_at`, `application_id`),
    INDEX `inbox_approver_id_application_id_idx`(`approver_id`, `application_id`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `stand_ins` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `approver_id` BIGINT NOT NULL,
    `stand_in_id` BIGINT NOT NULL,
    `first_day` DATE NOT NULL,
    `last_day` DATE NOT NULL,
    PRIMARY KEY (`id`),
    INDEX `stand_ins_approver_id_last_day_idx`(`approver_id`, `last_day`),
    INDEX `stand_ins_stand_in_id_last_day_idx`(`stand_in_id`, `last_day`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `attachments` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `application_id` BIGINT NULL,
    `uploader_id` BIGINT NOT NULL,
    `name` VARCHAR(200) NOT NULL,
    `content_type` VARCHAR(60) NOT NULL,
    `size` INTEGER NOT NULL,
    `created_at` DATETIME(3) NOT NULL,
    PRIMARY KEY (`id`),
    INDEX `attachments_application_id_idx`(`application_id`),
    INDEX `attachments_uploader_id_application_id_idx`(`uploader_id`, `application_id`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `attachment_chunks` (
    `attachment_id` BIGINT NOT NULL,
    `position` INTEGER NOT NULL,
    `bytes` LONGBLOB NOT NULL,
    PRIMARY KEY (`attachment_id`, `position`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `punches` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `employee_id` BIGINT NOT NULL,
    `date` DATE NOT NULL,
    `minute` INTEGER NOT NULL,
    `direction` ENUM('in', 'out', 'unspecified') NOT NULL,
    `source` ENUM('portal', 'import') NOT NULL,
    PRIMARY KEY (`id`),
    INDEX `punches_employee_id_date_idx`(`employee_id`, `date`),
    UNIQUE INDEX `punches_employee_id_minute_direction_key`(`employee_id`, `minute`, `direction`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `attendance_amendments` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `application_id` BIGINT NOT NULL,
    `is_reversal` BOOLEAN NOT NULL,
    `employee_id` BIGINT NOT NULL,
    `date` DATE NOT NULL,
    `clock_in` INTEGER NULL,
    `clock_out` INTEGER NULL,
    PRIMARY KEY (`id`),
    INDEX `attendance_amendments_employee_id_date_idx`(`employee_id`, `date`),
    UNIQUE INDEX `attendance_amendments_application_id_is_reversal_key`(`application_id`, `is_reversal`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `overtime_entries` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `application_id` BIGINT NOT NULL,
    `is_reversal` BOOLEAN NOT NULL,
    `employee_id` BIGINT NOT NULL,
    `date` DATE NOT NULL,
    `minutes` INTEGER NOT NULL,
    `class` ENUM('workday', 'rest_day', 'holiday') NOT NULL,
    `pay_percent` INTEGER NULL,
    PRIMARY KEY (`id`),
    INDEX `overtime_entries_employee_id_date_idx`(`employee_id`, `date`),
    INDEX `overtime_entries_date_idx`(`date`),
    UNIQUE INDEX `overtime_entries_application_id_date_is_reversal_key`(`application_id`, `date`, `is_reversal`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `api_tokens` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `employee_id` BIGINT NOT NULL,
    `name` VARCHAR(100) NOT NULL,
    `token_hash` VARCHAR(64) NOT NULL,
    `read_only` BOOLEAN NOT NULL DEFAULT false,
    `created_at` DATETIME(3) NOT NULL,
    `expires_at` DATETIME(3) NULL,
    PRIMARY KEY (`id`),
    UNIQUE INDEX `api_tokens_token_hash_key`(`token_hash`),
    INDEX `api_tokens_employee_id_idx`(`employee_id`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `sessions` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `employee_id` BIGINT NOT NULL,
    `token_hash` VARCHAR(64) NOT NULL,
    `expires_at` DATETIME(3) NOT NULL,
    PRIMARY KEY (`id`),
    UNIQUE INDEX `sessions_token_hash_key`(`token_hash`),
    INDEX `sessions_employee_id_idx`(`employee_id`),
    INDEX `sessions_expires_at_idx`(`expires_at`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `account_links` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `employee_id` BIGINT NOT NULL,
    `purpose` VARCHAR(20) NOT NULL,
    `token_hash` VARCHAR(64) NOT NULL,
    `expires_at` DATETIME(3) NOT NULL,
    PRIMARY KEY (`id`),
    UNIQUE INDEX `account_links_token_hash_key`(`token_hash`),
    INDEX `account_links_employee_id_idx`(`employee_id`),
    INDEX `account_links_expires_at_idx`(`expires_at`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `throttles` (
    `id` VARCHAR(64) NOT NULL,
    `tries` INTEGER NOT NULL,
    `expires_at` DATETIME(3) NOT NULL,
    PRIMARY KEY (`id`),
    INDEX `throttles_expires_at_idx`(`expires_at`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `calendars` (
    `code` VARCHAR(40) NOT NULL,
    `name` VARCHAR(100) NOT NULL,
    `region` VARCHAR(20) NULL,
    `years` JSON NOT NULL,
    PRIMARY KEY (`code`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `calendar_days` (
    `calendar_code` VARCHAR(40) NOT NULL,
    `date` DATE NOT NULL,
    `kind` ENUM('holiday', 'half_holiday', 'rest_day', 'workday') NOT NULL,
    `name` VARCHAR(200) NOT NULL,
    `from_region` BOOLEAN NOT NULL,
    PRIMARY KEY (`calendar_code`, `date`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `calendar_feeds` (
    `employee_id` BIGINT NOT NULL,
    `token_hash` VARCHAR(64) NOT NULL,
    `token_sealed` VARCHAR(200) NOT NULL,
    `created_at` DATETIME(3) NOT NULL,
    PRIMARY KEY (`employee_id`),
    UNIQUE INDEX `calendar_feeds_token_hash_key`(`token_hash`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `company` (
    `id` INTEGER NOT NULL,
    `name` VARCHAR(200) NOT NULL,
    `time_zone` VARCHAR(64) NOT NULL,
    `locale` VARCHAR(16) NOT NULL DEFAULT 'en',
    `revision` VARCHAR(36) NOT NULL,
    PRIMARY KEY (`id`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `settings` (
    `name` VARCHAR(100) NOT NULL,
    `value` JSON NOT NULL,
    PRIMARY KEY (`name`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `audit_events` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `at` DATETIME(3) NOT NULL,
    `kind` VARCHAR(64) NOT NULL,
    `actor_id` BIGINT NULL,
    `subject_id` BIGINT NULL,
    `application_id` BIGINT NULL,
    `data` JSON NOT NULL,
    `request_key` VARCHAR(64) NULL,
    `request_digest` VARCHAR(64) NULL,
    PRIMARY KEY (`id`),
    UNIQUE INDEX `audit_events_request_key_key`(`request_key`),
    INDEX `audit_events_application_id_id_idx`(`application_id`, `id`),
    INDEX `audit_events_actor_id_id_idx`(`actor_id`, `id`),
    INDEX `audit_events_subject_id_id_idx`(`subject_id`, `id`),
    INDEX `audit_events_kind_id_idx`(`kind`, `id`),
    INDEX `audit_events_at_idx`(`at`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `leave_ledger` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `employee_id` BIGINT NOT NULL,
    `employment` INTEGER NOT NULL,
    `leave_type` VARCHAR(40) NOT NULL,
    `date` DATE NOT NULL,
    `kind` ENUM('reserved', 'released', 'taken', 'cancelled', 'recounted', 'adjusted', 'opening', 'earned', 'revoked') NOT NULL,
    `adjusted` INTEGER NOT NULL DEFAULT 0,
    `pending` INTEGER NOT NULL DEFAULT 0,
    `used` INTEGER NOT NULL DEFAULT 0,
    `stated` INTEGER NULL,
    `application_id` BIGINT NULL,
    `reason` VARCHAR(500) NULL,
    `created_at` DATETIME(3) NOT NULL,
    PRIMARY KEY (`id`),
    INDEX `leave_ledger_employee_id_leave_type_date_idx`(`employee_id`, `leave_type`, `date`),
    INDEX `leave_ledger_application_id_idx`(`application_id`),
    INDEX `leave_ledger_date_idx`(`date`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `outbox` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `uid` VARCHAR(36) NOT NULL,
    `topic` VARCHAR(64) NOT NULL,
    `lane` VARCHAR(64) NOT NULL,
    `payload` JSON NOT NULL,
    `created_at` DATETIME(3) NOT NULL,
    `available_at` DATETIME(3) NULL,
    `lease` VARCHAR(36) NULL,
    `attempts` INTEGER NOT NULL DEFAULT 0,
    `failure` VARCHAR(40) NULL,
    `failure_detail` VARCHAR(300) NULL,
    PRIMARY KEY (`id`),
    INDEX `outbox_topic_lane_available_at_id_idx`(`topic`, `lane`, `available_at`, `id`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `job_runs` (
    `job` VARCHAR(64) NOT NULL,
    `period` DATETIME(3) NOT NULL,
    PRIMARY KEY (`job`, `period`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `occasions` (
    `name` VARCHAR(120) NOT NULL,
    `handled_at` DATETIME(3) NOT NULL,
    PRIMARY KEY (`name`),
    INDEX `occasions_handled_at_idx`(`handled_at`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `notifications` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `recipient_id` BIGINT NOT NULL,
    `message` JSON NOT NULL,
    `link` VARCHAR(300) NOT NULL,
    `application_id` BIGINT NULL,
    `created_at` DATETIME(3) NOT NULL,
    `read_at` DATETIME(3) NULL,
    PRIMARY KEY (`id`),
    INDEX `notifications_recipient_id_id_idx`(`recipient_id`, `id`),
    INDEX `notifications_recipient_id_read_at_idx`(`recipient_id`, `read_at`),
    INDEX `notifications_application_id_idx`(`application_id`),
    INDEX `notifications_created_at_idx`(`created_at`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `mail_preferences` (
    `employee_id` BIGINT NOT NULL,
    `approvals` BOOLEAN NOT NULL,
    `outcomes` BOOLEAN NOT NULL,
    `comments` BOOLEAN NOT NULL,
    `reminders` BOOLEAN NOT NULL,
    `updates` BOOLEAN NOT NULL,
    PRIMARY KEY (`employee_id`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `webhooks` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `url` VARCHAR(2000) NOT NULL,
    `events` JSON NOT NULL,
    `secret_sealed` VARCHAR(200) NOT NULL,
    `created_at` DATETIME(3) NOT NULL,
    PRIMARY KEY (`id`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `webhook_deliveries` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `webhook_id` BIGINT NOT NULL,
    `event_id` VARCHAR(36) NOT NULL,
    `event_type` VARCHAR(64) NOT NULL,
    `body` TEXT NOT NULL,
    `status` ENUM('waiting', 'delivered', 'failed', 'discarded') NOT NULL,
    `attempts` INTEGER NOT NULL DEFAULT 0,
    `failure` VARCHAR(40) NULL,
    `failure_detail` VARCHAR(300) NULL,
    `created_at` DATETIME(3) NOT NULL,
    `attempted_at` DATETIME(3) NULL,
    PRIMARY KEY (`id`),
    INDEX `webhook_deliveries_webhook_id_id_idx`(`webhook_id`, `id`),
    INDEX `webhook_deliveries_status_created_at_idx`(`status`, `created_at`),
    UNIQUE INDEX `webhook_deliveries_webhook_id_event_id_key`(`webhook_id`, `event_id`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `users` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `email` VARCHAR(254) NOT NULL,
    `password_hash` VARCHAR(255) NULL,
    `created_at` DATETIME(3) NOT NULL DEFAULT CURRENT_TIMESTAMP(3),
    PRIMARY KEY (`id`),
    UNIQUE INDEX `users_email_key`(`email`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `employees` (
    `id` BIGINT NOT NULL,
    `name` VARCHAR(200) NOT NULL,
    `search_key` VARCHAR(500) NOT NULL,
    `job_title` VARCHAR(200) NULL,
    `role` ENUM('employee', 'hr', 'admin') NOT NULL DEFAULT 'employee',
    `status` ENUM('probation', 'regular', 'left') NOT NULL,
    `employment` INTEGER NOT NULL DEFAULT 1,
    `start_date` DATE NOT NULL,
    `probation_end` DATE NULL,
    `last_day` DATE NULL,
    `service_start` DATE NULL,
    `added_on` DATE NOT NULL,
    `anonymised_at` DATETIME(3) NULL,
    `manager_id` BIGINT NULL,
    `department_id` BIGINT NULL,
    `time_zone` VARCHAR(64) NULL,
    `locale` VARCHAR(16) NULL,
    `calendar_code` VARCHAR(40) NULL,
    `work_weeks` JSON NOT NULL,
    `shift` JSON NULL,
    `id_type` VARCHAR(20) NULL,
    `id_sealed` VARCHAR(400) NULL,
    `id_hash` VARCHAR(64) NULL,
    `past_leave_terms` JSON NULL,
    PRIMARY KEY (`id`),
    UNIQUE INDEX `employees_id_hash_key`(`id_hash`),
    INDEX `employees_manager_id_search_key_id_idx`(`manager_id`, `search_key`, `id`),
    INDEX `employees_department_id_search_key_id_idx`(`department_id`, `search_key`, `id`),
    INDEX `employees_role_idx`(`role`),
    INDEX `employees_search_key_id_idx`(`search_key`, `id`),
    INDEX `employees_status_search_key_id_idx`(`status`, `search_key`, `id`),
    INDEX `employees_status_last_day_idx`(`status`, `last_day`),
    INDEX `employees_status_probation_end_idx`(`status`, `probation_end`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `departments` (
    `id` BIGINT NOT NULL AUTO_INCREMENT,
    `name` VARCHAR(120) NOT NULL,
    `name_key` VARCHAR(64) NOT NULL,
    `head_id` BIGINT NULL,
    PRIMARY KEY (`id`),
    UNIQUE INDEX `departments_name_key_key`(`name_key`),
    INDEX `departments_head_id_idx`(`head_id`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

CREATE TABLE `search_words` (
    `word` VARCHAR(180) NOT NULL,
    `employee_id` BIGINT NOT NULL,
    `previous` VARCHAR(180) NOT NULL,
    PRIMARY KEY (`word`, `employee_id`),
    INDEX `search_words_employee_id_word_idx`(`employee_id`, `word`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;

ALTER TABLE `applications`
    ADD CONSTRAINT `applications_applicant_id_fkey` FOREIGN KEY (`applicant_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE,
    ADD CONSTRAINT `applications_filed_by_id_fkey` FOREIGN KEY (`filed_by_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `inbox`
    ADD CONSTRAINT `inbox_application_id_fkey` FOREIGN KEY (`application_id`) REFERENCES `applications`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE,
    ADD CONSTRAINT `inbox_approver_id_fkey` FOREIGN KEY (`approver_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `stand_ins`
    ADD CONSTRAINT `stand_ins_approver_id_fkey` FOREIGN KEY (`approver_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE,
    ADD CONSTRAINT `stand_ins_stand_in_id_fkey` FOREIGN KEY (`stand_in_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `attachments`
    ADD CONSTRAINT `attachments_application_id_fkey` FOREIGN KEY (`application_id`) REFERENCES `applications`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE,
    ADD CONSTRAINT `attachments_uploader_id_fkey` FOREIGN KEY (`uploader_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `attachment_chunks`
    ADD CONSTRAINT `attachment_chunks_attachment_id_fkey` FOREIGN KEY (`attachment_id`) REFERENCES `attachments`(`id`) ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE `punches`
    ADD CONSTRAINT `punches_employee_id_fkey` FOREIGN KEY (`employee_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `attendance_amendments`
    ADD CONSTRAINT `attendance_amendments_application_id_fkey` FOREIGN KEY (`application_id`) REFERENCES `applications`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE,
    ADD CONSTRAINT `attendance_amendments_employee_id_fkey` FOREIGN KEY (`employee_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `overtime_entries`
    ADD CONSTRAINT `overtime_entries_application_id_fkey` FOREIGN KEY (`application_id`) REFERENCES `applications`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE,
    ADD CONSTRAINT `overtime_entries_employee_id_fkey` FOREIGN KEY (`employee_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `api_tokens`
    ADD CONSTRAINT `api_tokens_employee_id_fkey` FOREIGN KEY (`employee_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `sessions`
    ADD CONSTRAINT `sessions_employee_id_fkey` FOREIGN KEY (`employee_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `account_links`
    ADD CONSTRAINT `account_links_employee_id_fkey` FOREIGN KEY (`employee_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `calendar_days`
    ADD CONSTRAINT `calendar_days_calendar_code_fkey` FOREIGN KEY (`calendar_code`) REFERENCES `calendars`(`code`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `calendar_feeds`
    ADD CONSTRAINT `calendar_feeds_employee_id_fkey` FOREIGN KEY (`employee_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `audit_events`
    ADD CONSTRAINT `audit_events_actor_id_fkey` FOREIGN KEY (`actor_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE,
    ADD CONSTRAINT `audit_events_subject_id_fkey` FOREIGN KEY (`subject_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE,
    ADD CONSTRAINT `audit_events_application_id_fkey` FOREIGN KEY (`application_id`) REFERENCES `applications`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `leave_ledger`
    ADD CONSTRAINT `leave_ledger_employee_id_fkey` FOREIGN KEY (`employee_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE,
    ADD CONSTRAINT `leave_ledger_application_id_fkey` FOREIGN KEY (`application_id`) REFERENCES `applications`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `notifications`
    ADD CONSTRAINT `notifications_recipient_id_fkey` FOREIGN KEY (`recipient_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `mail_preferences`
    ADD CONSTRAINT `mail_preferences_employee_id_fkey` FOREIGN KEY (`employee_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `webhook_deliveries`
    ADD CONSTRAINT `webhook_deliveries_webhook_id_fkey` FOREIGN KEY (`webhook_id`) REFERENCES `webhooks`(`id`) ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE `employees`
    ADD CONSTRAINT `employees_id_fkey` FOREIGN KEY (`id`) REFERENCES `users`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE,
    ADD CONSTRAINT `employees_manager_id_fkey` FOREIGN KEY (`manager_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE,
    ADD CONSTRAINT `employees_department_id_fkey` FOREIGN KEY (`department_id`) REFERENCES `departments`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `departments`
    ADD CONSTRAINT `departments_head_id_fkey` FOREIGN KEY (`head_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE `search_words`
    ADD CONSTRAINT `search_words_employee_id_fkey` FOREIGN KEY (`employee_id`) REFERENCES `employees`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;
