import * as z from "zod";
import { email, freeText, idString, isoDate, line } from "./fields";
import { checkIdNumber, ID_TYPES } from "./id-number";

export const onboardingForm = z
  .strictObject({
    name: line(),
    email,
    idType: z.enum(ID_TYPES),
    idNumber: line(80),
    startDate: isoDate,
    managerId: idString.nullish(),
    jobTitle: line().optional(),
    reason: freeText().optional(),
  })
  .superRefine(checkIdNumber);

export type OnboardingInput = z.output<typeof onboardingForm>;
