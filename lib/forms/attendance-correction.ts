import * as z from "zod";
import { clockTime, isoDate, paragraph } from "./fields";

export const attendanceCorrectionForm = z.strictObject({
  date: isoDate,
  clockIn: clockTime.optional(),
  clockOut: clockTime.optional(),
  reason: paragraph(),
});

export type AttendanceCorrectionDetails = z.output<typeof attendanceCorrectionForm>;
