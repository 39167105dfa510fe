"use server";

import { action } from "@/app/_server";
import { markAllRead } from "@/lib/notifications/inbox";

export const readAll = action(({ actor, input }) => markAllRead(actor, input));
