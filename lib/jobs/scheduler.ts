import { findCompany } from "@/lib/company/company";
import { enqueueInLanes } from "@/lib/core/enqueue";
import { transaction } from "@/lib/db/transaction";
import { MS_PER_MINUTE } from "@/lib/time/durations";
import { JOBS } from "./jobs";

/** Enqueues the job unless another process has done so for this period. */
function enqueueOnce(name: string, period: Date): Promise<void> {
  return transaction(async (tx) => {
    const data = { job: name, period };
    const { count } = await tx.jobRun.createMany({ data, skipDuplicates: true });
    if (count === 0) return;
    // A run that is still going, or being tried again, stands for this period too.
    const unfinished = await tx.outboxMessage.findFirst({
      where: { topic: "job", lane: name, availableAt: { not: null } },
      select: { id: true },
    });
    if (!unfinished) await enqueueInLanes(tx, "job", [{ lane: name, payload: { name } }]);
  });
}

/**
 * Returns a function that enqueues the jobs that are due. It is cheap to call often, since it only
 * writes to the database when a job's period has begun.
 */
export function createScheduler(): (now: Date) => Promise<void> {
  const lastPeriods = new Map<string, number>();
  let isSetUp = false;
  return async (now) => {
    isSetUp ||= (await findCompany()) !== null;
    if (!isSetUp) return;
    for (const [name, { everyMinutes }] of Object.entries(JOBS)) {
      const period = now.getTime() - (now.getTime() % (everyMinutes * MS_PER_MINUTE));
      if (lastPeriods.get(name) === period) continue;
      await enqueueOnce(name, new Date(period));
      lastPeriods.set(name, period);
    }
  };
}
