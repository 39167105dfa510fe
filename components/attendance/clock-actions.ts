"use server";

import { action } from "@/app/_server";
import { punch } from "@/lib/attendance/clock";

export const clock = action(async ({ actor, input }) => {
  const { isClockedIn } = await punch(actor, input);
  return { message: isClockedIn ? "attendance.clock.didIn" : "attendance.clock.didOut" };
});
