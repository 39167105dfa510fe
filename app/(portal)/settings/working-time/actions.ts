"use server";

import { action } from "@/app/_server";
import { applyChinaOvertime, changeWorkingTime } from "@/lib/attendance/working-time";

export const save = action(async ({ actor, input }) => {
  await changeWorkingTime(actor, input);
  return { message: "common.saved" };
});

export const applyChinaPreset = action(async ({ actor }) => {
  await applyChinaOvertime(actor);
  return { message: "common.saved" };
});
