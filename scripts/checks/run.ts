import { spawn } from "node:child_process";
import { once } from "node:events";

export interface Tally {
  name: string;
  passed: number;
  failed: number;
  skipped?: number;
  /** Each failed test with its error, for whoever sees only the end of the log. */
  causes?: string[];
  seconds: number;
}

interface RunOptions {
  env?: Record<string, string>;
  /** Print as it goes. Otherwise only a failure is printed, whole, so that two can run at once. */
  live?: boolean;
}

/** Runs a Node script as one check, which passes or fails as a whole. */
export async function runCheck(
  name: string,
  args: string[],
  { env, live }: RunOptions = {},
): Promise<Tally> {
  console.log(`Running ${name}`);
  const began = Date.now();
  const output = live ? "inherit" : "pipe";
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...env },
    stdio: ["ignore", output, output],
  });
  const printed: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on("data", (chunk: Buffer) => printed.push(chunk));
  }
  const [code] = await once(child, "close");
  const failed = code === 0 ? 0 : 1;
  if (failed) console.log(`${name} failed\n${Buffer.concat(printed)}`);
  return { name, passed: 1 - failed, failed, seconds: Math.round((Date.now() - began) / 1000) };
}
