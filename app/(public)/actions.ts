"use server";

import { publicAction } from "@/app/_server/action";
import { enterSession, remember } from "@/app/_server/cookies";
import { LOCALE_COOKIE } from "@/app/_server/locale";
import { choosePassword } from "@/lib/auth/change-password";
import { languageSchema } from "@/lib/forms/account";
import { parseInput } from "@/lib/forms/parse";

export const switchLanguage = publicAction(async ({ input }) => {
  await remember(LOCALE_COOKIE, parseInput(languageSchema, input).locale);
});

export const setPassword = publicAction(async ({ input: { token, ...input } }) => {
  await enterSession(await choosePassword(token, input));
  return { redirect: "/" };
});
