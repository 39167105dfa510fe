// A server's memory while it works, as its own metrics route tells it.
import { setTimeout as sleep } from "node:timers/promises";
import { send } from "@/bench/support/http";
import type { Server } from "@/bench/support/servers";
import { percentile, rounded } from "@/bench/support/statistics";

export const METRICS_TOKEN = "a token for the benchmark";
const SAMPLE_MS = 250;

interface Sample {
  resident: number;
  heap: number;
}

/** In megabytes. */
export interface MemoryUse {
  peak: number;
  /** In the second quarter of the work, once the server is warm, and in the last. */
  early: Sample;
  late: Sample;
}

async function takeSample({ url }: Server): Promise<Sample> {
  const headers = { authorization: `Bearer ${METRICS_TOKEN}` };
  const { body } = await send({ url: `${url}/api/metrics`, headers });
  function megabytes(metric: string): number {
    const bytes = body.match(new RegExp(`^${metric} (\\d+)$`, "m"))?.[1];
    if (!bytes) throw new Error(`The server does not report ${metric}.`);
    return rounded(Number(bytes) / 1e6);
  }
  return {
    resident: megabytes("process_resident_memory_bytes"),
    heap: megabytes("nodejs_heap_size_used_bytes"),
  };
}

/** The heap at its lowest is what the collector could not free: a leak raises that. */
function typicalOf(samples: Sample[]): Sample {
  const residents = samples.map(({ resident }) => resident);
  const heaps = samples.map(({ heap }) => heap);
  return { resident: percentile(residents, 50), heap: Math.min(...heaps) };
}

export async function watchMemory(server: Server, work: Promise<unknown>): Promise<MemoryUse> {
  const samples: Sample[] = [];
  const finished = work.then(() => true);
  while (!(await Promise.race([finished, sleep(SAMPLE_MS, false)]))) {
    samples.push(await takeSample(server));
  }
  const quarter = Math.ceil(samples.length / 4);
  return {
    peak: Math.max(...samples.map(({ resident }) => resident)),
    early: typicalOf(samples.slice(quarter, 2 * quarter)),
    late: typicalOf(samples.slice(-quarter)),
  };
}
