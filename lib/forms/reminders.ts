import * as z from "zod";

export const MAX_REMINDER_DAYS = 90;

/** Calendar days. Zero switches the rule off. */
const days = z.number().int().min(0).max(MAX_REMINDER_DAYS);

export const reminderSettingsSchema = z.strictObject({
  remindEveryDays: days.default(2),
  escalateAfterDays: days.default(7),
  probationNoticeDays: days.default(14),
  tripClosingDays: days.default(3),
});

export type ReminderSettings = z.output<typeof reminderSettingsSchema>;
