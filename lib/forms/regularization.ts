import * as z from "zod";
import { freeText, paragraph } from "./fields";

export const regularizationForm = z.strictObject({
  selfReview: paragraph(),
  reason: freeText().optional(),
});

export type RegularizationDetails = z.output<typeof regularizationForm>;
