import * as z from "zod";
import { clockTime, isoDate, paragraph } from "./fields";

export const overtimeForm = z.strictObject({
  date: isoDate,
  fromTime: clockTime,
  toTime: clockTime,
  compensation: z.enum(["pay", "time_off"]),
  reason: paragraph(),
});

export type OvertimeDetails = z.output<typeof overtimeForm>;
