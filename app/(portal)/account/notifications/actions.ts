"use server";

import { action } from "@/app/_server";
import { chooseMail } from "@/lib/notifications/preferences";

export const savePreferences = action(async ({ actor, input }) => {
  await chooseMail(actor, input);
  return { message: "common.saved" };
});
