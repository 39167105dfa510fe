// The command as a second container would run it: with its own pids, network, shared memory and
// mounts, and the data folder at another path.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { inPackage } from "@/lib/base/package-root";
import { IS_ROOT } from "@/lib/runtime/data-folder";
import type { Outcome, RunningCommand } from "@/tests/support/command";
import { temporaryFolder } from "@/tests/support/folders";
import { nodeFlags } from "@/tests/support/node-flags.mjs";
import { findProgram } from "@/tests/support/programs";

const UNSHARE = [
  ...(IS_ROOT ? [] : ["--user", "--map-current-user", "--keep-caps"]),
  ...["--pid", "--fork", "--kill-child", "--ipc", "--net", "--mount-proc"],
];
const PREPARE = `${findProgram("ip") ?? "ip"} link set lo up && mount --bind "$1" "$2" && shift 2`;

function unshareArgs(volume: string, mountPoint: string, command: string[]) {
  const script = `${PREPARE} && exec "$@"`;
  return [...UNSHARE, "sh", "-c", script, "sh", volume, mountPoint, ...command];
}

/** Why this machine cannot make such a container, if it cannot. */
export function whyNoContainers(): string | undefined {
  const trial = spawnSync("unshare", unshareArgs("/tmp", "/tmp", ["true"]), { encoding: "utf8" });
  if (trial.status === 0) return undefined;
  const cause = trial.error?.message ?? trial.stderr.trim();
  return `this needs unshare, ip, and either root or user namespaces (${cause})`;
}

/** Killing the process ends everything in the container, as Docker does. */
export function runInContainer(data: string, args: string[]): RunningCommand {
  const mountPoint = temporaryFolder();
  const program = [process.execPath, ...nodeFlags(), inPackage("dist/countersign.js")];
  const command = [...program, ...args, "--data", mountPoint];
  const child = spawn("unshare", unshareArgs(data, mountPoint, command));
  const output: Outcome = { code: null, stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const finished = once(child, "close").then(([code]) => Object.assign(output, { code }));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await finished;
  });
  return { process: child, output, finished };
}
