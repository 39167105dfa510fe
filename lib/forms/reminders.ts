import * as z from "zod";

/** Calendar days. Zero switches the rule off. */
const days = z.int().min(0).max(90);

export const reminderSettingsSchema = z.strictObject({
  remindEveryDays: days,
  escalateAfterDays: days,
  probationNoticeDays: days,
  tripClosingDays: days,
});

export type ReminderSettings = z.output<typeof reminderSettingsSchema>;

export const DEFAULT_REMINDERS: ReminderSettings = {
  remindEveryDays: 2,
  escalateAfterDays: 7,
  probationNoticeDays: 14,
  tripClosingDays: 3,
};
