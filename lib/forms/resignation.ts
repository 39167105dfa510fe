import * as z from "zod";
import { isoDate, paragraph } from "./fields";

export const resignationForm = z.strictObject({
  lastDay: isoDate,
  reason: paragraph(),
});

export type ResignationDetails = z.output<typeof resignationForm>;
