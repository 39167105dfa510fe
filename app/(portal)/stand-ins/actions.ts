"use server";

import { action } from "@/app/_server";
import { nameStandIn, removeStandIn } from "@/lib/approvals/stand-ins";
import { parseId } from "@/lib/forms/parse";

export const addStandIn = action(async ({ actor, input }) => {
  await nameStandIn(actor, input);
  return { message: "standIns.named" };
});

export const dropStandIn = action(async ({ actor, input }) => {
  await removeStandIn(actor, parseId(input.id));
  return { message: "standIns.removed" };
});
