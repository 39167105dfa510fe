-- CreateEnum
CREATE TYPE "ApplicationStatus" AS ENUM ('pending', 'in_review', 'returned', 'approved', 'rejected', 'withdrawn', 'cancelled');

-- CreateEnum
CREATE TYPE "PunchDirection" AS ENUM ('in', 'out', 'unspecified');

-- CreateEnum
CREATE TYPE "PunchSource" AS ENUM ('portal', 'import');

-- CreateEnum
CREATE TYPE "OvertimeClass" AS ENUM ('workday', 'rest_day', 'holiday');

-- CreateEnum
CREATE TYPE "CalendarDayKind" AS ENUM ('holiday', 'half_holiday', 'rest_day', 'workday');

-- CreateEnum
CREATE TYPE "LeaveEntryKind" AS ENUM ('reserved', 'released', 'taken', 'cancelled', 'recounted', 'adjusted', 'opening', 'earned', 'revoked');

-- CreateEnum
CREATE TYPE "DeliveryStatus" AS ENUM ('waiting', 'delivered', 'failed', 'discarded');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('employee', 'hr', 'admin');

-- CreateEnum
CREATE TYPE "EmploymentStatus" AS ENUM ('probation', 'regular', 'left');

-- CreateTable
CREATE TABLE "applications" (
    "id" BIGSERIAL NOT NULL,
    "type" VARCHAR(40) NOT NULL,
    "status" "ApplicationStatus" NOT NULL,
    "version" INTEGER NOT NULL,
    "applicant_id" BIGINT NOT NULL,
    "filed_by_id" BIGINT NOT NULL,
    "employment" INTEGER NOT NULL,
    "details" JSONB NOT NULL,
    "rounds" JSONB NOT NULL,
    "slot_key" VARCHAR(120),
    "span_start" INTEGER,
    "span_end" INTEGER,
    "minutes" INTEGER,
    "category" VARCHAR(40),
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "waiting_since" TIMESTAMPTZ(3),
    "decided_at" TIMESTAMPTZ(3),
    "closed_at" TIMESTAMPTZ(3),

    CONSTRAINT "applications_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "inbox" (
    "application_id" BIGINT NOT NULL,
    "approver_id" BIGINT NOT NULL,
    "waiting_since" TIMESTAMPTZ(3),
    "answered_at" TIMESTAMPTZ(3),

    CONSTRAINT "inbox_pkey" PRIMARY KEY ("application_id","approver_id")
);

-- CreateTable
CREATE TABLE "stand_ins" (
    "id" BIGSERIAL NOT NULL,
    "approver_id" BIGINT NOT NULL,
    "stand_in_id" BIGINT NOT NULL,
    "first_day" DATE NOT NULL,
    "last_day" DATE NOT NULL,

    CONSTRAINT "stand_ins_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "attachments" (
    "id" BIGSERIAL NOT NULL,
    "application_id" BIGINT,
    "uploader_id" BIGINT NOT NULL,
    "name" VARCHAR(200) NOT NULL,
    "content_type" VARCHAR(60) NOT NULL,
    "size" INTEGER NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "attachments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "attachment_chunks" (
    "attachment_id" BIGINT NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "attachment_chunks_pkey" PRIMARY KEY ("attachment_id","position")
);

-- CreateTable
CREATE TABLE "punches" (
    "id" BIGSERIAL NOT NULL,
    "employee_id" BIGINT NOT NULL,
    "date" DATE NOT NULL,
    "minute" INTEGER NOT NULL,
    "direction" "PunchDirection" NOT NULL,
    "source" "PunchSource" NOT NULL,

    CONSTRAINT "punches_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "attendance_amendments" (
    "id" BIGSERIAL NOT NULL,
    "application_id" BIGINT NOT NULL,
    "is_reversal" BOOLEAN NOT NULL,
    "employee_id" BIGINT NOT NULL,
    "date" DATE NOT NULL,
    "clock_in" INTEGER,
    "clock_out" INTEGER,

    CONSTRAINT "attendance_amendments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "overtime_entries" (
    "id" BIGSERIAL NOT NULL,
    "application_id" BIGINT NOT NULL,
    "is_reversal" BOOLEAN NOT NULL,
    "employee_id" BIGINT NOT NULL,
    "date" DATE NOT NULL,
    "minutes" INTEGER NOT NULL,
    "class" "OvertimeClass" NOT NULL,
    "pay_percent" INTEGER,

    CONSTRAINT "overtime_entries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "api_tokens" (
    "id" BIGSERIAL NOT NULL,
    "employee_id" BIGINT NOT NULL,
    "name" VARCHAR(100) NOT NULL,
    "token_hash" VARCHAR(64) NOT NULL,
    "read_only" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "expires_at" TIMESTAMPTZ(3),

    CONSTRAINT "api_tokens_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sessions" (
    "id" BIGSERIAL NOT NULL,
    "employee_id" BIGINT NOT NULL,
    "token_hash" VARCHAR(64) NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "sessions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "account_links" (
    "id" BIGSERIAL NOT NULL,
    "employee_id" BIGINT NOT NULL,
    "purpose" VARCHAR(20) NOT NULL,
    "token_hash" VARCHAR(64) NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "account_links_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "throttles" (
    "id" VARCHAR(64) NOT NULL,
    "tries" INTEGER NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "throttles_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "calendars" (
    "code" VARCHAR(40) NOT NULL,
    "name" VARCHAR(100) NOT NULL,
    "region" VARCHAR(20),
    "years" JSONB NOT NULL,

    CONSTRAINT "calendars_pkey" PRIMARY KEY ("code")
);

-- CreateTable
CREATE TABLE "calendar_days" (
    "calendar_code" VARCHAR(40) NOT NULL,
    "date" DATE NOT NULL,
    "kind" "CalendarDayKind" NOT NULL,
    "name" VARCHAR(200) NOT NULL,
    "from_region" BOOLEAN NOT NULL,

    CONSTRAINT "calendar_days_pkey" PRIMARY KEY ("calendar_code","date")
);

-- CreateTable
CREATE TABLE "calendar_feeds" (
    "employee_id" BIGINT NOT NULL,
    "token_hash" VARCHAR(64) NOT NULL,
    "token_sealed" VARCHAR(200) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "calendar_feeds_pkey" PRIMARY KEY ("employee_id")
);

-- CreateTable
CREATE TABLE "company" (
    "id" INTEGER NOT NULL,
    "name" VARCHAR(200) NOT NULL,
    "time_zone" VARCHAR(64) NOT NULL,
    "locale" VARCHAR(16) NOT NULL DEFAULT 'en',
    "revision" VARCHAR(36) NOT NULL,

    CONSTRAINT "company_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "settings" (
    "name" VARCHAR(100) NOT NULL,
    "value" JSONB NOT NULL,

    CONSTRAINT "settings_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "audit_events" (
    "id" BIGSERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "kind" VARCHAR(64) NOT NULL,
    "actor_id" BIGINT,
    "subject_id" BIGINT,
    "application_id" BIGINT,
    "data" JSONB NOT NULL,
    "request_key" VARCHAR(64),
    "request_digest" VARCHAR(64),

    CONSTRAINT "audit_events_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "leave_ledger" (
    "id" BIGSERIAL NOT NULL,
    "employee_id" BIGINT NOT NULL,
    "employment" INTEGER NOT NULL,
    "leave_type" VARCHAR(40) NOT NULL,
    "date" DATE NOT NULL,
    "kind" "LeaveEntryKind" NOT NULL,
    "adjusted" INTEGER NOT NULL DEFAULT 0,
    "pending" INTEGER NOT NULL DEFAULT 0,
    "used" INTEGER NOT NULL DEFAULT 0,
    "stated" INTEGER,
    "application_id" BIGINT,
    "reason" VARCHAR(500),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "leave_ledger_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "outbox" (
    "id" BIGSERIAL NOT NULL,
    "uid" VARCHAR(36) NOT NULL,
    "topic" VARCHAR(64) NOT NULL,
    "lane" VARCHAR(64) NOT NULL,
    "payload" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "available_at" TIMESTAMPTZ(3),
    "lease" VARCHAR(36),
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "failure" VARCHAR(40),
    "failure_detail" VARCHAR(300),

    CONSTRAINT "outbox_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "job_runs" (
    "job" VARCHAR(64) NOT NULL,
    "period" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "job_runs_pkey" PRIMARY KEY ("job","period")
);

-- CreateTable
CREATE TABLE "occasions" (
    "name" VARCHAR(120) NOT NULL,
    "handled_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "occasions_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "notifications" (
    "id" BIGSERIAL NOT NULL,
    "recipient_id" BIGINT NOT NULL,
    "message" JSONB NOT NULL,
    "link" VARCHAR(300) NOT NULL,
    "application_id" BIGINT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "read_at" TIMESTAMPTZ(3),

    CONSTRAINT "notifications_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "mail_preferences" (
    "employee_id" BIGINT NOT NULL,
    "approvals" BOOLEAN NOT NULL,
    "outcomes" BOOLEAN NOT NULL,
    "comments" BOOLEAN NOT NULL,
    "reminders" BOOLEAN NOT NULL,
    "updates" BOOLEAN NOT NULL,

    CONSTRAINT "mail_preferences_pkey" PRIMARY KEY ("employee_id")
);

-- CreateTable
CREATE TABLE "webhooks" (
    "id" BIGSERIAL NOT NULL,
    "url" VARCHAR(2000) NOT NULL,
    "events" JSONB NOT NULL,
    "secret_sealed" VARCHAR(200) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "webhooks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_deliveries" (
    "id" BIGSERIAL NOT NULL,
    "webhook_id" BIGINT NOT NULL,
    "event_id" VARCHAR(36) NOT NULL,
    "event_type" VARCHAR(64) NOT NULL,
    "body" TEXT NOT NULL,
    "status" "DeliveryStatus" NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "failure" VARCHAR(40),
    "failure_detail" VARCHAR(300),
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "attempted_at" TIMESTAMPTZ(3),

    CONSTRAINT "webhook_deliveries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "users" (
    "id" BIGSERIAL NOT NULL,
    "email" VARCHAR(254) NOT NULL,
    "password_hash" VARCHAR(255),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "employees" (
    "id" BIGINT NOT NULL,
    "name" VARCHAR(200) NOT NULL,
    "search_key" VARCHAR(500) NOT NULL,
    "job_title" VARCHAR(200),
    "role" "Role" NOT NULL DEFAULT 'employee',
    "status" "EmploymentStatus" NOT NULL,
    "employment" INTEGER NOT NULL DEFAULT 1,
    "start_date" DATE NOT NULL,
    "probation_end" DATE,
    "last_day" DATE,
    "service_start" DATE,
    "added_on" DATE NOT NULL,
    "anonymised_at" TIMESTAMPTZ(3),
    "manager_id" BIGINT,
    "department_id" BIGINT,
    "time_zone" VARCHAR(64),
    "locale" VARCHAR(16),
    "calendar_code" VARCHAR(40),
    "work_weeks" JSONB NOT NULL,
    "shift" JSONB,
    "id_type" VARCHAR(20),
    "id_sealed" VARCHAR(400),
    "id_hash" VARCHAR(64),
    "past_leave_terms" JSONB,

    CONSTRAINT "employees_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "departments" (
    "id" BIGSERIAL NOT NULL,
    "name" VARCHAR(120) NOT NULL,
    "name_key" VARCHAR(64) NOT NULL,
    "head_id" BIGINT,

    CONSTRAINT "departments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "search_words" (
    "word" VARCHAR(180) NOT NULL,
    "employee_id" BIGINT NOT NULL,
    "previous" VARCHAR(180) NOT NULL,

    CONSTRAINT "search_words_pkey" PRIMARY KEY ("word","employee_id")
);

-- CreateIndex
CREATE UNIQUE INDEX "applications_slot_key_key" ON "applications"("slot_key");

-- CreateIndex
CREATE INDEX "applications_applicant_id_id_idx" ON "applications"("applicant_id", "id");

-- CreateIndex
CREATE INDEX "applications_applicant_id_type_status_idx" ON "applications"("applicant_id", "type", "status");

-- CreateIndex
CREATE INDEX "applications_applicant_id_span_end_idx" ON "applications"("applicant_id", "span_end");

-- CreateIndex
CREATE INDEX "applications_filed_by_id_id_idx" ON "applications"("filed_by_id", "id");

-- CreateIndex
CREATE INDEX "applications_waiting_since_id_idx" ON "applications"("waiting_since", "id");

-- CreateIndex
CREATE INDEX "applications_type_id_idx" ON "applications"("type", "id");

-- CreateIndex
CREATE INDEX "applications_status_id_idx" ON "applications"("status", "id");

-- CreateIndex
CREATE INDEX "inbox_approver_id_waiting_since_application_id_idx" ON "inbox"("approver_id", "waiting_since", "application_id");

-- CreateIndex
CREATE INDEX "inbox_approver_id_answered_at_application_id_idx" ON "inbox"("approver_id", "answered_at", "application_id");

-- CreateIndex
CREATE INDEX "inbox_approver_id_application_id_idx" ON "inbox"("approver_id", "application_id");

-- CreateIndex
CREATE INDEX "stand_ins_approver_id_last_day_idx" ON "stand_ins"("approver_id", "last_day");

-- CreateIndex
CREATE INDEX "stand_ins_stand_in_id_last_day_idx" ON "stand_ins"("stand_in_id", "last_day");

-- CreateIndex
CREATE INDEX "attachments_application_id_idx" ON "attachments"("application_id");

-- CreateIndex
CREATE INDEX "attachments_uploader_id_application_id_idx" ON "attachments"("uploader_id", "application_id");

-- CreateIndex
CREATE INDEX "punches_employee_id_date_idx" ON "punches"("employee_id", "date");

-- CreateIndex
CREATE UNIQUE INDEX "punches_employee_id_minute_direction_key" ON "punches"("employee_id", "minute", "direction");

-- CreateIndex
CREATE INDEX "attendance_amendments_employee_id_date_idx" ON "attendance_amendments"("employee_id", "date");

-- CreateIndex
CREATE UNIQUE INDEX "attendance_amendments_application_id_is_reversal_key" ON "attendance_amendments"("application_id", "is_reversal");

-- CreateIndex
CREATE INDEX "overtime_entries_employee_id_date_idx" ON "overtime_entries"("employee_id", "date");

-- CreateIndex
CREATE INDEX "overtime_entries_date_idx" ON "overtime_entries"("date");

-- CreateIndex
CREATE UNIQUE INDEX "overtime_entries_application_id_date_is_reversal_key" ON "overtime_entries"("application_id", "date", "is_reversal");

-- CreateIndex
CREATE UNIQUE INDEX "api_tokens_token_hash_key" ON "api_tokens"("token_hash");

-- CreateIndex
CREATE INDEX "api_tokens_employee_id_idx" ON "api_tokens"("employee_id");

-- CreateIndex
CREATE UNIQUE INDEX "sessions_token_hash_key" ON "sessions"("token_hash");

-- CreateIndex
CREATE INDEX "sessions_employee_id_idx" ON "sessions"("employee_id");

-- CreateIndex
CREATE INDEX "sessions_expires_at_idx" ON "sessions"("expires_at");

-- CreateIndex
CREATE UNIQUE INDEX "account_links_token_hash_key" ON "account_links"("token_hash");

-- CreateIndex
CREATE INDEX "account_links_employee_id_idx" ON "account_links"("employee_id");

-- CreateIndex
CREATE INDEX "account_links_expires_at_idx" ON "account_links"("expires_at");

-- CreateIndex
CREATE INDEX "throttles_expires_at_idx" ON "throttles"("expires_at");

-- CreateIndex
CREATE UNIQUE INDEX "calendar_feeds_token_hash_key" ON "calendar_feeds"("token_hash");

-- CreateIndex
CREATE UNIQUE INDEX "audit_events_request_key_key" ON "audit_events"("request_key");

-- CreateIndex
CREATE INDEX "audit_events_application_id_id_idx" ON "audit_events"("application_id", "id");

-- CreateIndex
CREATE INDEX "audit_events_actor_id_id_idx" ON "audit_events"("actor_id", "id");

-- CreateIndex
CREATE INDEX "audit_events_subject_id_id_idx" ON "audit_events"("subject_id", "id");

-- CreateIndex
CREATE INDEX "audit_events_kind_id_idx" ON "audit_events"("kind", "id");

-- CreateIndex
CREATE INDEX "audit_events_at_idx" ON "audit_events"("at");

-- CreateIndex
CREATE INDEX "leave_ledger_employee_id_leave_type_date_idx" ON "leave_ledger"("employee_id", "leave_type", "date");

-- CreateIndex
CREATE INDEX "leave_ledger_application_id_idx" ON "leave_ledger"("application_id");

-- CreateIndex
CREATE INDEX "leave_ledger_date_idx" ON "leave_ledger"("date");

-- CreateIndex
CREATE INDEX "outbox_topic_lane_available_at_id_idx" ON "outbox"("topic", "lane", "available_at", "id");

-- CreateIndex
CREATE INDEX "occasions_handled_at_idx" ON "occasions"("handled_at");

-- CreateIndex
CREATE INDEX "notifications_recipient_id_id_idx" ON "notifications"("recipient_id", "id");

-- CreateIndex
CREATE INDEX "notifications_recipient_id_read_at_idx" ON "notifications"("recipient_id", "read_at");

-- CreateIndex
CREATE INDEX "notifications_application_id_idx" ON "notifications"("application_id");

-- CreateIndex
CREATE INDEX "notifications_created_at_idx" ON "notifications"("created_at");

-- CreateIndex
CREATE INDEX "webhook_deliveries_webhook_id_id_idx" ON "webhook_deliveries"("webhook_id", "id");

-- CreateIndex
CREATE INDEX "webhook_deliveries_status_created_at_idx" ON "webhook_deliveries"("status", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "webhook_deliveries_webhook_id_event_id_key" ON "webhook_deliveries"("webhook_id", "event_id");

-- CreateIndex
CREATE UNIQUE INDEX "users_email_key" ON "users"("email");

-- CreateIndex
CREATE UNIQUE INDEX "employees_id_hash_key" ON "employees"("id_hash");

-- CreateIndex
CREATE INDEX "employees_manager_id_search_key_id_idx" ON "employees"("manager_id", "search_key", "id");

-- CreateIndex
CREATE INDEX "employees_department_id_search_key_id_idx" ON "employees"("department_id", "search_key", "id");

-- CreateIndex
CREATE INDEX "employees_role_idx" ON "employees"("role");

-- CreateIndex
CREATE INDEX "employees_search_key_id_idx" ON "employees"("search_key", "id");

-- CreateIndex
CREATE INDEX "employees_status_search_key_id_idx" ON "employees"("status", "search_key", "id");

-- CreateIndex
CREATE INDEX "employees_status_last_day_idx" ON "employees"("status", "last_day");

-- CreateIndex
CREATE INDEX "employees_status_probation_end_idx" ON "employees"("status", "probation_end");

-- CreateIndex
CREATE UNIQUE INDEX "departments_name_key_key" ON "departments"("name_key");

-- CreateIndex
CREATE INDEX "departments_head_id_idx" ON "departments"("head_id");

-- CreateIndex
CREATE INDEX "search_words_employee_id_word_idx" ON "search_words"("employee_id", "word");

-- AddForeignKey
ALTER TABLE "applications" ADD CONSTRAINT "applications_applicant_id_fkey" FOREIGN KEY ("applicant_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "applications" ADD CONSTRAINT "applications_filed_by_id_fkey" FOREIGN KEY ("filed_by_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "inbox" ADD CONSTRAINT "inbox_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "inbox" ADD CONSTRAINT "inbox_approver_id_fkey" FOREIGN KEY ("approver_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "stand_ins" ADD CONSTRAINT "stand_ins_approver_id_fkey" FOREIGN KEY ("approver_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "stand_ins" ADD CONSTRAINT "stand_ins_stand_in_id_fkey" FOREIGN KEY ("stand_in_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "attachments" ADD CONSTRAINT "attachments_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "attachments" ADD CONSTRAINT "attachments_uploader_id_fkey" FOREIGN KEY ("uploader_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "attachment_chunks" ADD CONSTRAINT "attachment_chunks_attachment_id_fkey" FOREIGN KEY ("attachment_id") REFERENCES "attachments"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "punches" ADD CONSTRAINT "punches_employee_id_fkey" FOREIGN KEY ("employee_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "attendance_amendments" ADD CONSTRAINT "attendance_amendments_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "attendance_amendments" ADD CONSTRAINT "attendance_amendments_employee_id_fkey" FOREIGN KEY ("employee_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "overtime_entries" ADD CONSTRAINT "overtime_entries_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "overtime_entries" ADD CONSTRAINT "overtime_entries_employee_id_fkey" FOREIGN KEY ("employee_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "api_tokens" ADD CONSTRAINT "api_tokens_employee_id_fkey" FOREIGN KEY ("employee_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_employee_id_fkey" FOREIGN KEY ("employee_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "account_links" ADD CONSTRAINT "account_links_employee_id_fkey" FOREIGN KEY ("employee_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "calendar_days" ADD CONSTRAINT "calendar_days_calendar_code_fkey" FOREIGN KEY ("calendar_code") REFERENCES "calendars"("code") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "calendar_feeds" ADD CONSTRAINT "calendar_feeds_employee_id_fkey" FOREIGN KEY ("employee_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "audit_events" ADD CONSTRAINT "audit_events_actor_id_fkey" FOREIGN KEY ("actor_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "audit_events" ADD CONSTRAINT "audit_events_subject_id_fkey" FOREIGN KEY ("subject_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "audit_events" ADD CONSTRAINT "audit_events_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "leave_ledger" ADD CONSTRAINT "leave_ledger_employee_id_fkey" FOREIGN KEY ("employee_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "leave_ledger" ADD CONSTRAINT "leave_ledger_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "notifications" ADD CONSTRAINT "notifications_recipient_id_fkey" FOREIGN KEY ("recipient_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "mail_preferences" ADD CONSTRAINT "mail_preferences_employee_id_fkey" FOREIGN KEY ("employee_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_webhook_id_fkey" FOREIGN KEY ("webhook_id") REFERENCES "webhooks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "employees" ADD CONSTRAINT "employees_id_fkey" FOREIGN KEY ("id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "employees" ADD CONSTRAINT "employees_manager_id_fkey" FOREIGN KEY ("manager_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "employees" ADD CONSTRAINT "employees_department_id_fkey" FOREIGN KEY ("department_id") REFERENCES "departments"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "departments" ADD CONSTRAINT "departments_head_id_fkey" FOREIGN KEY ("head_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "search_words" ADD CONSTRAINT "search_words_employee_id_fkey" FOREIGN KEY ("employee_id") REFERENCES "employees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
