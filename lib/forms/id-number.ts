import * as z from "zod";
import type { MessageKey } from "@/lib/i18n/message";

export const ID_TYPES = ["cn_resident", "passport", "other"] as const;
export type IdType = (typeof ID_TYPES)[number];

// GB 11643: the weight of each of the first 17 digits, and the check digit for each remainder.
const WEIGHTS = [7, 9, 10, 5, 8, 4, 2, 1, 6, 3, 7, 9, 10, 5, 8, 4, 2];
const CHECK_DIGITS = "10X98765432";

const SEPARATORS = /[\s\p{Cf}\p{Pd}.]/gu;

function checkDigit(first17: string): string {
  const sum = WEIGHTS.reduce((total, weight, index) => total + weight * Number(first17[index]), 0);
  return CHECK_DIGITS.charAt(sum % 11);
}

/** The old 15-digit form has neither the century nor a check digit. */
function withEighteenDigits(number: string): string {
  if (!/^\d{15}$/.test(number)) return number;
  const first17 = `${number.slice(0, 6)}19${number.slice(6)}`;
  return first17 + checkDigit(first17);
}

/** One spelling for each number: no separators, no full-width digits, no small letters. */
export function normaliseIdNumber(type: IdType, typed: string): string {
  const number = typed.normalize("NFKC").replace(SEPARATORS, "").toUpperCase();
  return type === "cn_resident" ? withEighteenDigits(number) : number;
}

function residentIdProblem(number: string): MessageKey | undefined {
  if (!/^[1-9]\d{16}[\dX]$/.test(number)) return "applications.idNumber.residentForm";
  const birthDate = `${number.slice(6, 10)}-${number.slice(10, 12)}-${number.slice(12, 14)}`;
  if (!z.regexes.date.test(birthDate)) return "applications.idNumber.birthDate";
  return number.endsWith(checkDigit(number)) ? undefined : "applications.idNumber.checkDigit";
}

/** What is wrong with a normalised number, if anything. */
export function idNumberProblem(type: IdType, number: string): MessageKey | undefined {
  switch (type) {
    case "cn_resident":
      return residentIdProblem(number);
    case "passport":
      return /^[A-Z\d]{5,20}$/.test(number) ? undefined : "applications.idNumber.passportForm";
    case "other":
      return /^[\p{L}\d/()]{3,40}$/u.test(number) ? undefined : "applications.idNumber.otherForm";
  }
}

/** For `superRefine` on a schema with `idType` and `idNumber`. */
export function checkIdNumber(
  { idType, idNumber }: { idType: IdType; idNumber: string },
  context: z.RefinementCtx,
): void {
  const message = idNumberProblem(idType, normaliseIdNumber(idType, idNumber));
  if (message) context.addIssue({ code: "custom", message, path: ["idNumber"] });
}
