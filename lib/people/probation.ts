import { Temporal } from "temporal-polyfill";
import * as z from "zod";
import { defineSetting } from "@/lib/company/configuration";
import { addDays, type IsoDate } from "@/lib/time/dates";

export const probationSetting = defineSetting(
  "probation",
  z.object({ months: z.number().default(3) }),
);

/** The last day of probation: three months from 1 March end on 31 May. */
export function probationEndOf(startDate: IsoDate, months: number): IsoDate {
  const start = Temporal.PlainDate.from(startDate);
  const later = start.add({ months });
  // A month too short for the starting day has already been cut to its last day.
  return later.day < start.day ? later.toString() : addDays(later.toString(), -1);
}
