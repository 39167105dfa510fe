ALTER TABLE `inbox`
    DROP INDEX `inbox_approver_id_answered_at_application_id_idx`,
    DROP INDEX `inbox_approver_id_is_copy_application_id_idx`,
    ADD `type` VARCHAR(40) NOT NULL,
    ADD `status` ENUM('pending', 'in_review', 'returned', 'approved', 'rejected', 'withdrawn', 'cancelled') NOT NULL;

UPDATE `inbox` i JOIN `applications` a ON a.`id` = i.`application_id`
SET i.`type` = a.`type`, i.`status` = a.`status`;

ALTER TABLE `inbox`
    ADD INDEX `inbox_approver_id_answered_at_application_id_type_status_idx`(`approver_id`, `answered_at`, `application_id`, `type`, `status`),
    ADD INDEX `inbox_approver_id_is_copy_application_id_type_status_idx`(`approver_id`, `is_copy`, `application_id`, `type`, `status`);
