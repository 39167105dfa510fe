"use server";

import { action } from "@/app/_server";
import { openFeed, revokeFeed } from "@/lib/calendar/feed-address";

export const createAddress = action(async ({ actor }) => {
  await openFeed(actor);
});

export const revokeAddress = action(async ({ actor }) => {
  await revokeFeed(actor);
  return { message: "calendars.feed.revoked" };
});
