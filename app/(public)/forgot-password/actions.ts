"use server";

import { publicAction } from "@/app/_server/action";
import { requestReset } from "@/lib/auth/recovery";

export const askForReset = publicAction(async ({ input }) => {
  await requestReset(input);
  return { redirect: "/forgot-password?sent=1" };
});
