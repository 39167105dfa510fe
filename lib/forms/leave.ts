import * as z from "zod";
import { checkDateRange } from "./date-range";
import { clockTime, error, freeText, isoDate, line } from "./fields";

const half = z.enum(["am", "pm"]);

const leaveFields = z.strictObject({
  leaveType: line(40).toLowerCase(),
  from: isoDate,
  to: isoDate,
  fromHalf: half.optional(),
  toHalf: half.optional(),
  fromTime: clockTime.optional(),
  toTime: clockTime.optional(),
  reason: freeText().optional(),
});

export type LeaveDetails = z.output<typeof leaveFields>;

/** Which part of the first and the last date is meant: halves, or hours on one date. */
function checkPartOfDay(details: LeaveDetails, context: z.RefinementCtx): void {
  const { from, to, fromHalf, toHalf, fromTime, toTime } = details;
  const refuse = (key: Parameters<typeof error>[0], field: keyof LeaveDetails): void =>
    context.addIssue({ code: "custom", message: error(key).error, path: [field] });

  if (!fromTime && !toTime) {
    const isBackwards = from === to && fromHalf === "pm" && toHalf === "am";
    if (isBackwards) refuse("validation.endBeforeStart", "toHalf");
  } else if (!fromTime || !toTime) {
    refuse("validation.required", fromTime ? "toTime" : "fromTime");
  } else if (from !== to) {
    refuse("leave.errors.hoursOnOneDay", "to");
  } else if (fromHalf === "pm" || toHalf === "am") {
    refuse("leave.errors.halvesOrHours", "fromTime");
  }
}

export const leaveForm = leaveFields.superRefine(checkDateRange).superRefine(checkPartOfDay);
