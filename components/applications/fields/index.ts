import type { ComponentType } from "react";
import type { ApplicationType } from "@/lib/forms/types";
import { AttendanceCorrectionFields } from "./attendance-correction";
import { BusinessTripFields } from "./business-trip";
import { LeaveFields } from "./leave";
import { OnboardingFields } from "./onboarding";
import { OvertimeFields } from "./overtime";
import type { FieldsProps } from "./props";
import { RegularizationFields } from "./regularization";
import { ResignationFields } from "./resignation";

/** Each type's own fields. The rest of its form, and its receipt, are the same for every type. */
export const FIELDS: Record<ApplicationType, ComponentType<FieldsProps>> = {
  leave: LeaveFields,
  overtime: OvertimeFields,
  business_trip: BusinessTripFields,
  attendance_correction: AttendanceCorrectionFields,
  regularization: RegularizationFields,
  resignation: ResignationFields,
  onboarding: OnboardingFields,
};
