import { drainOutbox } from "@/lib/outbox/work";
import { createScheduler } from "./scheduler";

/** Does what a server would do at that instant, without a timer: due jobs, then all that follows. */
export async function runJobs(now: Date): Promise<void> {
  await createScheduler()(now);
  await drainOutbox(now);
}
