import { db } from "@/lib/db/client";

export async function tidyUp(now: Date): Promise<void> {
  const weekAgo = new Date(now.getTime() - 7 * 86_400_000);
  await db().jobRun.deleteMany({ where: { period: { lt: weekAgo } } });
}
