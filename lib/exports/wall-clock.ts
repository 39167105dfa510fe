import type { Moment } from "@/lib/files/sheet";

/** Instants as a zone's clocks show them. By Intl, since Temporal is too slow for every row. */
export function wallClock(timeZone: string): (instant: Date) => Moment {
  // Swedish writes dates as ISO 8601 does.
  const format = new Intl.DateTimeFormat("sv-SE", {
    timeZone,
    dateStyle: "short",
    timeStyle: "short",
  });
  return (instant) => {
    const [date, time] = format.format(instant).split(" ");
    return { date, time };
  };
}
