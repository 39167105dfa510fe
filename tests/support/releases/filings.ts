// What the company's people file, and the steps that most applications take.
import type { Step } from "./staff";

export const approved: Step = ["max", "approve"];
export const byHr: Step = ["hana", "approve"];

export function leave(from: string, to: string, rest: object = {}) {
  return { type: "leave", details: { leaveType: "annual", from, to, ...rest } };
}

export function overtime(date: string, compensation: string) {
  const details = { date, fromTime: "19:00", toTime: "21:00", compensation, reason: "Release" };
  return { type: "overtime", details };
}

export function trip(from: string, to: string) {
  return { type: "business_trip", details: { destination: "Lyon", from, to, purpose: "A fair" } };
}

export function correction(date: string) {
  const details = { date, clockIn: "09:00", clockOut: "18:00", reason: "Forgot my card" };
  return { type: "attendance_correction", details };
}

export function onboarding(name: string, idType: string, idNumber: string) {
  const email = `${name.toLowerCase()}@example.com`;
  const details = { name: `${name} Newcomer`, email, idType, idNumber, startDate: "2026-07-01" };
  return { type: "onboarding", details };
}

export function resignation(lastDay: string) {
  return { type: "resignation", details: { lastDay, reason: "Moving abroad" } };
}

export const REGULARIZATION = {
  type: "regularization",
  details: { selfReview: "I shipped search." },
};
