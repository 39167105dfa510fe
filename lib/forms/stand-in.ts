import * as z from "zod";
import { personName } from "./application-view";
import { checkDateRange } from "./date-range";
import { id, isoDate } from "./fields";

export const standInForm = z
  .strictObject({ standInId: id, from: isoDate, to: isoDate })
  .superRefine(checkDateRange);

export const standInView = z.object({
  id: z.string(),
  approverId: z.string(),
  standInId: z.string(),
  approver: personName,
  standIn: personName,
  from: z.iso.date(),
  to: z.iso.date(),
});

export type StandInView = z.output<typeof standInView>;
