import * as z from "zod";
import type { IsoDate } from "@/lib/time/dates";
import { checkDateRange } from "./date-range";
import { freeText, isoDate, line, paragraph } from "./fields";

export const businessTripForm = z
  .strictObject({
    destination: line(),
    from: isoDate,
    to: isoDate,
    purpose: paragraph(),
    reason: freeText().optional(),
  })
  .superRefine(checkDateRange);

/** The actual dates, and how it went. */
export const closeTripForm = z
  .strictObject({ from: isoDate, to: isoDate, report: freeText().optional() })
  .superRefine(checkDateRange);

export interface BusinessTripDetails extends z.output<typeof businessTripForm> {
  actualFrom?: IsoDate;
  actualTo?: IsoDate;
  report?: string;
}
