"use server";

import { action } from "@/app/_server";
import { changeTypeSettings } from "@/lib/approvals/type-settings";

export const saveRoute = action(async ({ actor, input }, type: string) => {
  await changeTypeSettings(actor, type, input);
  return { message: "routes.saved" };
});
