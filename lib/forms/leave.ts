import * as z from "zod";
import { checkDateRange } from "./date-range";
import { clockTime, freeText, isoDate, line } from "./fields";

const half = z.enum(["am", "pm"]);

export const leaveForm = z
  .strictObject({
    leaveType: line(40).toLowerCase(),
    from: isoDate,
    to: isoDate,
    fromHalf: half.optional(),
    toHalf: half.optional(),
    fromTime: clockTime.optional(),
    toTime: clockTime.optional(),
    reason: freeText().optional(),
  })
  .superRefine(checkDateRange);

export type LeaveDetails = z.output<typeof leaveForm>;
