import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// Debian keeps servers here, off an ordinary user's PATH.
const SERVER_FOLDER = "/usr/sbin";

/** The full path of the first of these programs that is installed. */
export function findProgram(...names: string[]): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(delimiter), SERVER_FOLDER];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
