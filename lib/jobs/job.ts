import type { Company } from "@/lib/company/company";

/**
 * Scheduled work. One process runs it in each period, and tries again if it throws or dies.
 * Missed periods are not replayed: a job looks at all that is due by `now`, and is safe to repeat.
 */
export interface Job {
  everyMinutes: number;
  run(company: Company, now: Date): Promise<unknown>;
}
