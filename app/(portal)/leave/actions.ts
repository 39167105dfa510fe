"use server";

import { action } from "@/app/_server";
import { parseId } from "@/lib/forms/parse";
import { adjustBalance } from "@/lib/leave/adjust";

export const adjust = action(async ({ actor, input: { personId, ...adjustment }, key }) => {
  await adjustBalance(actor, parseId(personId), adjustment, key);
  return { message: "leave.adjust.done" };
});
