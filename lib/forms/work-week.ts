import * as z from "zod";
import { error } from "./fields";

export const DAY_PARTS = ["full", "am", "pm", "off"] as const;
export type DayPart = (typeof DAY_PARTS)[number];

const dayPart = z.enum(DAY_PARTS);

export const workWeekForm = z
  .strictObject({
    mon: dayPart,
    tue: dayPart,
    wed: dayPart,
    thu: dayPart,
    fri: dayPart,
    sat: dayPart,
    sun: dayPart,
  })
  .refine(
    (week) => Object.values(week).some((part) => part !== "off"),
    error("calendars.errors.workWeekEmpty"),
  );

export type WorkWeek = z.output<typeof workWeekForm>;
