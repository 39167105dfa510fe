export const APPLICATION_TYPES = [
  "leave",
  "overtime",
  "business_trip",
  "attendance_correction",
  "regularization",
  "resignation",
  "onboarding",
] as const;

export type ApplicationType = (typeof APPLICATION_TYPES)[number];

export function isApplicationType(text: unknown): text is ApplicationType {
  return APPLICATION_TYPES.includes(text as ApplicationType);
}
