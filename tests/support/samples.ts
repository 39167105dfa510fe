// Ordinary details for each type of application, dated from today.
import { randomInt } from "node:crypto";
import type { ApplicationType } from "@/lib/forms/types";
import { addDays, type IsoDate } from "@/lib/time/dates";
import { mondayOf } from "@/lib/time/weekdays";
import { dateIn } from "@/lib/time/zones";

export function today(timeZone = "UTC"): IsoDate {
  return dateIn(timeZone, new Date());
}

/** The Monday of the week that is this many weeks from now. */
export function monday(weeks: number): IsoDate {
  return addDays(mondayOf(today()), weeks * 7);
}

/** A different `n` gives details that cover a different time, or name a different person. */
export function sampleDetails(type: ApplicationType, n = 0): Record<string, string> {
  const date = monday(2 + n);
  const serial = randomInt(1e8, 1e9);
  return {
    leave: { leaveType: "annual", from: date, to: date },
    overtime: { date, fromTime: "18:00", toTime: "20:00", compensation: "pay", reason: "Release" },
    business_trip: { destination: "Lyon", from: date, to: addDays(date, 2), purpose: "Trade fair" },
    attendance_correction: { date: monday(-1 - n), clockIn: "09:00", reason: "Forgot my card" },
    regularization: { selfReview: "I have shipped the new search." },
    resignation: { lastDay: monday(60), reason: "Moving abroad" },
    onboarding: {
      name: "Nora Newcomer",
      email: `nora.${serial}@example.com`,
      idType: "passport",
      idNumber: `E${serial}`,
      startDate: date,
    },
  }[type] as Record<string, string>;
}
