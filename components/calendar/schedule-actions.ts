"use server";

import { action } from "@/app/_server";
import { changeSchedule } from "@/lib/calendar/person-schedule";
import { parseId } from "@/lib/forms/parse";

export const saveSchedule = action(async ({ actor, input }) => {
  const { personId, useCompanyHours, ...changes } = input;
  const schedule = useCompanyHours ? { ...changes, shift: null } : changes;
  await changeSchedule(actor, parseId(personId), schedule);
  return { message: "calendars.schedule.saved" };
});
