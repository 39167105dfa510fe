// The history test proves nothing unless it fails when a guard is gone.
import { expect, test } from "vitest";
import { inPackage } from "@/lib/package-root";
import { checkVersions, loadEvents } from "@/tests/support/faults/check-history";
import { runTrial } from "@/tests/support/faults/trial";

const PATIENCE = { timeout: 480_000 };
const STEP = 25;
const MAX_OPERATIONS = 3_000;

/** A race is a matter of chance, so the load goes on until it shows, or plainly never will. */
function runWithout(guard: string, servers: number) {
  const preload = JSON.stringify(inPackage("tests/support/faults/remove-guard.cjs"));
  const env = { NODE_OPTIONS: `--require ${preload}`, REMOVED_GUARD: guard };
  return runTrial({ seed: 1, operations: STEP, servers, env }, async (load) => {
    for (let count = STEP; count <= MAX_OPERATIONS; count += STEP) {
      await load.reach(count);
      if (checkVersions(load.history, await loadEvents()).length > 0) return;
    }
  });
}

test("without the lock, two decisions on one version are caught", PATIENCE, async () => {
  const { violations } = await runWithout("lock", 2);
  expect(violations.versions?.[0]).toMatch(/saw version \d+ of #\d+, and changed \d+/);
  expect(violations.verify).toContainEqual(expect.stringMatching(/changes on record/));
});

test("without the version check, a decision from an old tab is caught", PATIENCE, async () => {
  const { violations } = await runWithout("version check", 1);
  // The data is consistent in itself: only the clients' history shows the fault.
  expect(Object.keys(violations)).toEqual(["versions"]);
});
