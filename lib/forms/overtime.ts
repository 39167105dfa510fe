import * as z from "zod";
import { clockTime, error, isoDate, paragraph } from "./fields";

export const OVERTIME_CLASSES = ["workday", "rest_day", "holiday"] as const;
export type OvertimeClass = (typeof OVERTIME_CLASSES)[number];

/** An end before the start is on the next day. */
export const overtimeForm = z
  .strictObject({
    date: isoDate,
    fromTime: clockTime,
    toTime: clockTime,
    compensation: z.enum(["pay", "time_off"]),
    reason: paragraph(),
  })
  .refine(
    ({ fromTime, toTime }) => fromTime !== toTime,
    error("attendance.errors.sameTimes", "toTime"),
  );

export type OvertimeDetails = z.output<typeof overtimeForm>;

/** In minutes. Overtime past midnight counts on the date, and in the month, in which it falls. */
export const overtimeMonthView = z.object({
  month: z.string(),
  approvedMinutes: z.number(),
  pendingMinutes: z.number(),
  capMinutes: z.number().nullable(),
});
export type OvertimeMonth = z.output<typeof overtimeMonthView>;
