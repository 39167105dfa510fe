import * as z from "zod";
import { clockTime, error, isoDate, paragraph } from "./fields";

/** The date is the shift's: a night shift's clock-out is on the morning after it. */
export const attendanceCorrectionForm = z
  .strictObject({
    date: isoDate,
    clockIn: clockTime.optional(),
    clockOut: clockTime.optional(),
    reason: paragraph(),
  })
  .refine(
    ({ clockIn, clockOut }) => clockIn ?? clockOut,
    error("attendance.errors.noTime", "clockIn"),
  )
  .refine(
    ({ clockIn, clockOut }) => !clockIn || clockIn !== clockOut,
    error("attendance.errors.sameTimes", "clockOut"),
  );

export type AttendanceCorrectionDetails = z.output<typeof attendanceCorrectionForm>;
