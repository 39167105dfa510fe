import type { Prisma } from "@/lib/db/types";
import { toDbDate, type IsoDate } from "@/lib/time/dates";

export function notGoneBefore(date: IsoDate): Prisma.EmployeeWhereInput {
  return { OR: [{ lastDay: { gte: toDbDate(date) } }, { lastDay: null, status: { not: "left" } }] };
}

/** People whose employment touches these dates. */
export function employedBetween(from: IsoDate, to: IsoDate): Prisma.EmployeeWhereInput {
  return { ...notGoneBefore(from), startDate: { lte: toDbDate(to) } };
}
