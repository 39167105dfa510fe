import * as z from "zod";
import { MINUTES_PER_DATE, minuteOfDay, type ClockTime } from "@/lib/time/spans";
import { clockTime, error } from "./fields";

const MIN_SHIFT_MINUTES = 60;

function minutesBetween(from: ClockTime, to: ClockTime): number {
  return (minuteOfDay(to) - minuteOfDay(from) + MINUTES_PER_DATE) % MINUTES_PER_DATE;
}

/** Working hours. An end before the start is on the next day. */
export const shiftForm = z
  .strictObject({
    start: clockTime,
    end: clockTime,
    breakStart: clockTime.optional(),
    breakEnd: clockTime.optional(),
  })
  .refine(
    ({ start, end }) => minutesBetween(start, end) >= MIN_SHIFT_MINUTES,
    error("calendars.errors.shiftTooShort", "end"),
  )
  .refine(
    ({ breakStart, breakEnd }) => !breakStart === !breakEnd,
    error("calendars.errors.breakIncomplete", "breakEnd"),
  )
  .refine(
    ({ start, end, breakStart, breakEnd }) => {
      if (!breakStart || !breakEnd) return true;
      const [from, to] = [minutesBetween(start, breakStart), minutesBetween(start, breakEnd)];
      return from > 0 && from < to && to < minutesBetween(start, end);
    },
    error("calendars.errors.breakOutside", "breakStart"),
  );

export type Shift = z.output<typeof shiftForm>;
