import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { stopCommands } from "./command";

/** A folder that only its owner can enter. When the test ends, its commands and the folder go. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "countersign-"));
  onTestFinished(async () => {
    await stopCommands();
    rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}
