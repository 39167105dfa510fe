"use server";

import { action } from "@/app/_server";
import { changeReminderSettings } from "@/lib/jobs/settings";

export const saveReminders = action(async ({ actor, input }) => {
  await changeReminderSettings(actor, input);
  return { message: "common.saved" };
});
