import type * as z from "zod";
import { attendanceCorrectionForm } from "./attendance-correction";
import { businessTripForm } from "./business-trip";
import { leaveForm } from "./leave";
import { onboardingForm } from "./onboarding";
import { overtimeForm } from "./overtime";
import { regularizationForm } from "./regularization";
import { resignationForm } from "./resignation";
import type { ApplicationType } from "./types";

/** The schema of each type's `details`. */
export const DETAILS_FORMS = {
  leave: leaveForm,
  overtime: overtimeForm,
  business_trip: businessTripForm,
  attendance_correction: attendanceCorrectionForm,
  regularization: regularizationForm,
  resignation: resignationForm,
  onboarding: onboardingForm,
} satisfies Record<ApplicationType, z.ZodType<object>>;
