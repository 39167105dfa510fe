import { db } from "@/lib/db/client";
import { daysBefore } from "./repeats";

export interface OldStep {
  /** The application's. */
  id: bigint;
  applicantId: bigint;
  waitingSince: Date;
}

/** The waiting steps that could be that many dates old in somebody's zone, oldest first. */
export async function findOldSteps(days: number, now: Date): Promise<OldStep[]> {
  const rows = await db().application.findMany({
    where: { waitingSince: { lt: daysBefore(now, days - 1) } },
    select: { id: true, applicantId: true, waitingSince: true },
    orderBy: { waitingSince: "asc" },
  });
  return rows as OldStep[];
}
