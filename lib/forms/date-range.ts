import type * as z from "zod";
import { countDates, type IsoDate } from "@/lib/time/dates";
import { error } from "./fields";

export const MAX_RANGE_DATES = 366;

/** For `superRefine` on a schema with `from` and `to`: in order, and a year at most. */
export function checkDateRange(
  range: { from: IsoDate; to: IsoDate },
  context: z.RefinementCtx,
): void {
  const dates = countDates(range.from, range.to);
  if (dates >= 1 && dates <= MAX_RANGE_DATES) return;
  const key = dates < 1 ? "validation.endBeforeStart" : "validation.rangeTooLong";
  context.addIssue({ code: "custom", message: error(key).error, path: ["to"] });
}
