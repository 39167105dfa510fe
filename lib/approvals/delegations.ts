import type { Actor } from "@/lib/core/actor";
import type { Db } from "@/lib/db/types";
import { addDays, fromDbDate, toDbDate } from "@/lib/time/dates";
import { dateIn, startOfDate } from "@/lib/time/zones";

/** A stand-in's right to decide in an approver's name today. */
export interface Delegation {
  approverId: bigint;
  /** The instant at which the delegation began. */
  since: Date;
}

/** A delegation's dates are in the time zone of the approver who is away. */
export async function loadDelegations(from: Db, standIn: Actor, now: Date): Promise<Delegation[]> {
  // Every zone's date is within a day of UTC's.
  const utcToday = dateIn("UTC", now);
  const ranges = await from.standIn.findMany({
    where: {
      standInId: standIn.id,
      from: { lte: toDbDate(addDays(utcToday, 1)) },
      to: { gte: toDbDate(addDays(utcToday, -1)) },
    },
  });
  // Most people stand in for nobody, and an `include` would ask for the approvers all the same.
  if (ranges.length === 0) return [];
  const approvers = await from.employee.findMany({
    where: { id: { in: ranges.map(({ approverId }) => approverId) } },
    select: { id: true, timeZone: true },
  });
  const zoneOf = new Map(approvers.map(({ id, timeZone }) => [id, timeZone]));
  return ranges.flatMap(({ approverId, ...range }) => {
    const [first, last] = [fromDbDate(range.from), fromDbDate(range.to)];
    const timeZone = zoneOf.get(approverId) ?? standIn.company.timeZone;
    const today = dateIn(timeZone, now);
    if (today < first || today > last) return [];
    return { approverId, since: startOfDate(timeZone, first) };
  });
}
