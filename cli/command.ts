import { resolve } from "node:path";
import { Command, Option } from "commander";
import { withInstallation, type Installation, type Place } from "@/lib/runtime/installation";
import { report } from "./output";
import { unlessInterrupted } from "./signals";

export interface DataOption {
  data?: string;
}

/** A subcommand that takes `--data`, as all of them do. */
export function defineCommand(name: string, description: string): Command {
  const data = new Option("--data <folder>", "the data folder (default: ./data)");
  return new Command(name).description(description).addOption(data.env("COUNTERSIGN_DATA"));
}

export function placeOf({ data }: DataOption, fallback = "data"): Place {
  return { folder: resolve(data || fallback), report };
}

/** Runs a command's work with the database ready, and leaves it tidily, also after Ctrl-C. */
export function runCommand(
  options: DataOption,
  work: (installation: Installation) => Promise<void>,
): Promise<void> {
  return withInstallation(placeOf(options), unlessInterrupted(work));
}
