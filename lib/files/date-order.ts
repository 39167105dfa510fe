import { DATE_ORDERS, type DateOrder, type IsoDate } from "@/lib/time/dates";
import { namesOtherWeekday, parseMoment } from "./parse-moment";

/** A value that the rest of its column does not settle, and what it could mean. */
export interface AmbiguousDate {
  value: string;
  readings: { order: DateOrder; date: IsoDate }[];
}

/** The date under each order. A weekday, as in `27-03-01 星期一`, rules out those that differ. */
function readingsOf(value: string): (IsoDate | undefined)[] {
  const dates = DATE_ORDERS.map((order) => parseMoment(value, order)?.date);
  const agreeing = dates.map((date) => (date && namesOtherWeekday(value, date) ? undefined : date));
  return agreeing.some(Boolean) ? agreeing : dates;
}

/**
 * The order of a whole column: the one under which most of its values are real dates. One 25/04
 * settles every 03/04. If orders that fit equally well disagree on a value, only a person can say.
 */
export function inferDateOrder(values: Iterable<string>): {
  order: DateOrder;
  ambiguous?: AmbiguousDate;
} {
  const readings = [...new Set(values)]
    .filter((value) => !/^\d{4}/.test(value))
    .map((value) => ({
      value,
      dates: readingsOf(value),
    }));
  const fits = DATE_ORDERS.map((_, at) => readings.filter(({ dates }) => dates[at]).length);
  const isBest = (at: number): boolean => fits[at] === Math.max(...fits);
  const order = DATE_ORDERS.find((_, at) => isBest(at)) ?? "dmy";

  for (const { value, dates } of readings) {
    const possible = DATE_ORDERS.flatMap((candidate, at) => {
      const date = dates[at];
      return date && isBest(at) ? [{ order: candidate, date }] : [];
    });
    if (possible.some(({ date }) => date !== possible[0]?.date)) {
      return { order, ambiguous: { value, readings: possible } };
    }
  }
  return { order };
}
