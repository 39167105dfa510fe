// The built `countersign` command, as a real process. It inherits the test's database and secret.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { inPackage } from "@/lib/base/package-root";
import { nodeFlags } from "./node-flags.mjs";
import { until } from "./until";

export interface CommandOptions {
  /** Added to this process's environment. An empty value counts as unset. */
  env?: Record<string, string>;
  cwd?: string;
  /** The checkout's own build, unless given. */
  program?: string;
}

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface RunningCommand {
  process: ChildProcessWithoutNullStreams;
  /** Grows as the command prints. */
  output: Outcome;
  finished: Promise<Outcome>;
}

export interface Server extends RunningCommand {
  /** Where it listens, such as `http://127.0.0.1:41234`. */
  url: string;
  /** SIGTERM unless given. */
  stop(signal?: NodeJS.Signals): Promise<Outcome>;
}

const running = new Set<RunningCommand>();

function spawnCommand(args: string[], options: CommandOptions = {}): RunningCommand {
  const { env, cwd, program = inPackage("dist/countersign.js") } = options;
  const child = spawn(process.execPath, [...nodeFlags(), program, ...args], {
    cwd,
    env: { ...process.env, COUNTERSIGN_URL: "", ...env },
  });
  const output: Outcome = { code: null, stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (output.stderr += text));
  const finished = once(child, "close").then(([code]) => {
    running.delete(command);
    return Object.assign(output, { code });
  });
  const command = { process: child, output, finished };
  running.add(command);
  return command;
}

/** Runs a command to its end: `await countersign(["token", email])`. */
export function countersign(args: string[], options?: CommandOptions): Promise<Outcome> {
  const command = spawnCommand(args, options);
  command.process.stdin.end();
  return command.finished;
}

/** `countersign start` on a free port. It is stopped at the end of the file, if not before. */
export async function startServer(
  options: CommandOptions & { args?: string[] } = {},
): Promise<Server> {
  const command = spawnCommand(["start", "--port", "0", ...(options.args ?? [])], options);
  const { output } = command;
  const announced = (): string | undefined => /running at (\S+)/.exec(output.stdout)?.[1];
  await until("the server starts", () => announced() ?? !running.has(command));
  const url = announced();
  if (!url) throw new Error(`The server did not start:\n${output.stderr}`);

  return {
    ...command,
    url: /Listening on (\S+)/.exec(output.stderr)?.[1] ?? url,
    stop(signal = "SIGTERM") {
      command.process.kill(signal);
      return command.finished;
    },
  };
}

/** Several server processes on one database. */
export function startServers(count: number, options?: CommandOptions): Promise<Server[]> {
  return Promise.all(Array.from({ length: count }, () => startServer(options)));
}

export async function stopCommands(): Promise<void> {
  for (const command of running) command.process.kill();
  await Promise.all([...running].map((command) => command.finished));
}
