"use server";

import { publicAction } from "@/app/_server/action";
import { enterSession } from "@/app/_server/cookies";
import { setUpByLink } from "@/lib/auth/setup";

export const setUp = publicAction(async ({ input: { key, ...input }, locale }) => {
  await enterSession(await setUpByLink(key, { ...input, locale }));
  return { redirect: "/" };
});
