import { loadCompany } from "@/lib/company/company";
import { tidyUp } from "./housekeeping";
import type { Job } from "./job";

/** Every scheduled job, by name. */
export const JOBS: Record<string, Job> = {
  housekeeping: { everyMinutes: 60, run: (_company, now) => tidyUp(now) },
};

export async function runJob(name: string, now: Date): Promise<void> {
  await JOBS[name]?.run(await loadCompany(), now);
}
