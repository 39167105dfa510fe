"use server";

import { action } from "@/app/_server";
import { switchPasswords } from "@/lib/auth/methods";
import { removeProvider, saveProvider } from "@/lib/auth/single-sign-on";

export const connect = action(async ({ actor, input }) => {
  await saveProvider(actor, input);
  return { message: "common.saved" };
});

export const disconnect = action(async ({ actor }) => {
  await removeProvider(actor);
  return { message: "auth.settings.removed" };
});

export const setPasswords = action(async ({ actor, input }) => {
  await switchPasswords(actor, input);
  return { message: "common.saved" };
});
