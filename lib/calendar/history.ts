// A value that changes from a date on, so that a change never rewrites the days before it.
import { isDeepStrictEqual } from "node:util";
import type { IsoDate } from "@/lib/time/dates";

/** Oldest first. An entry without a date has always held. */
export type History<Value> = { from: IsoDate | null; value: Value }[];

export function valueOn<Value>(history: History<Value>, date: IsoDate, initial: Value): Value {
  const entry = history.findLast(({ from }) => from === null || from <= date);
  return entry ? entry.value : initial;
}

/** The value holds from that date on, in place of any later change. */
export function withChange<Value>(
  history: History<Value>,
  change: History<Value>[number],
  initial: Value,
): History<Value> {
  const earlier = history.filter(({ from }) => (from ?? "") < (change.from ?? ""));
  const previous = earlier.at(-1) ?? { value: initial };
  return isDeepStrictEqual(previous.value, change.value) ? earlier : [...earlier, change];
}
