// What each person files, round after round, and what becomes of it.
import type { Verb } from "@/lib/forms/application";
import type { ApplicationType } from "@/lib/forms/types";
import type { IsoDate } from "@/lib/time/dates";

export const APPLICATIONS_PER_PERSON = 50;

/** The date of a weekday, from 0 for Monday, in the week that is so many from the filing. */
type Weekday = (week: number, day?: number) => IsoDate;

export interface Plot {
  type: ApplicationType;
  details(weekday: Weekday): object;
  /** A decision is made by whoever is being waited for, and anything else by the applicant. */
  verbs: Verb[];
}

function plotOf(type: ApplicationType, details: Plot["details"]): (...verbs: Verb[]) => Plot {
  return (...verbs) => ({ type, details, verbs });
}

const leave = (leaveType: string, days: number, ...verbs: Verb[]): Plot =>
  plotOf("leave", (day) => ({ leaveType, from: day(1), to: day(1, days - 1) }))(...verbs);

const overtime = (compensation: string, ...verbs: Verb[]): Plot =>
  plotOf("overtime", (day) => ({
    ...{ date: day(-1, 2), fromTime: "17:30", toTime: "20:30" },
    ...{ compensation, reason: "An order that could not wait" },
  }))(...verbs);

const trip = plotOf("business_trip", (day) => ({
  ...{ from: day(1, 1), to: day(1, 3) },
  ...{ destination: "Lyon", purpose: "A visit to a customer" },
}));
const correction = plotOf("attendance_correction", (day) => ({
  ...{ date: day(-1, 1), clockOut: "17:20" },
  reason: "The card reader was down",
}));
const regularization = plotOf("regularization", () => ({ selfReview: "I now work unaided." }));
const resignation = plotOf("resignation", (day) => ({ lastDay: day(8, 4), reason: "Moving" }));

const SETTLED = [
  leave("annual", 3, "approve"),
  overtime("pay", "approve"),
  leave("sick", 1, "approve"),
  trip("approve", "approve", "close"),
  leave("annual", 1, "approve"),
  correction("approve"),
  leave("annual", 2, "reject"),
  overtime("time_off", "approve"),
  leave("annual", 2, "return", "resubmit", "approve"),
  correction("approve"),
  leave("annual", 1, "withdraw"),
  overtime("pay", "reject"),
  leave("annual", 5, "approve"),
  trip("approve", "approve", "close"),
  leave("unpaid", 1, "approve", "cancel", "approve"),
  overtime("pay", "approve"),
  leave("annual", 1, "approve"),
];

/** One for each seat. Five of the eight are still open. */
const LATEST = [
  leave("annual", 1),
  leave("annual", 3, "approve"),
  trip("approve"),
  overtime("pay"),
  leave("annual", 2, "approve"),
  leave("annual", 2, "return"),
  correction("approve"),
  leave("annual", 1),
];

export function plotFor(round: number, seat: number): Plot {
  if (round === 0) return regularization("approve", "approve");
  if (round === 10 && seat === 7) return resignation("withdraw");
  const isLatest = round === APPLICATIONS_PER_PERSON - 1;
  return (isLatest ? LATEST[seat] : SETTLED[(round + seat * 5) % SETTLED.length]) as Plot;
}
