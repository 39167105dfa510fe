import { Refusal } from "@/lib/refusal";
import type { IsoDate } from "@/lib/time/dates";
import { datesOfSpan, type Span } from "@/lib/time/spans";
import type { Person } from "./person";

/** Whether a date lies between the person's start and their last day. */
export function isEmployedOn({ startDate, lastDay }: Person, date: IsoDate): boolean {
  return date >= startDate && (!lastDay || date <= lastDay);
}

export function assertNotAfterLastDay({ lastDay }: Person, date: IsoDate): void {
  if (!lastDay || date <= lastDay) return;
  const values = { lastDay: { date: lastDay } };
  throw new Refusal("not_eligible", "applications.refusals.afterLastDay", { values });
}

export function assertWithinEmployment(person: Person, span?: Span): void {
  if (!span) return;
  const { from, to } = datesOfSpan(span);
  assertNotAfterLastDay(person, to);
  if (from >= person.startDate) return;
  const values = { startDate: { date: person.startDate } };
  throw new Refusal("not_eligible", "applications.refusals.beforeStart", { values });
}
