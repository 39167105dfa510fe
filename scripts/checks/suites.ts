import { existsSync, readFileSync, rmSync } from "node:fs";
import { inPackage } from "@/lib/base/package-root";
import { chooseNodeFlags, nodeFlags } from "@/tests/support/node-flags.mjs";
import { runCheck, type Tally } from "./run";

type Counts = Pick<Tally, "passed" | "failed" | "skipped" | "causes">;

interface VitestReport extends Record<`num${"Passed" | "Failed" | "Total"}Tests`, number> {
  testResults: { assertionResults: { fullName: string; failureMessages: string[] }[] }[];
}

interface PlaywrightTest {
  status: string;
  results: { errors: { message: string }[] }[];
}

interface PlaywrightSuite {
  suites?: PlaywrightSuite[];
  specs?: { title: string; tests: PlaywrightTest[] }[];
}

interface PlaywrightReport extends PlaywrightSuite {
  stats: Record<"expected" | "unexpected" | "skipped", number>;
}

const REPORT = inPackage("node_modules/.cache/test-report.json");

/** A runner that fails outside any test, or runs none, still counts as a failure. */
async function runSuite<Report>(
  run: () => Promise<Tally>,
  count: (report: Report) => Counts,
): Promise<Tally> {
  rmSync(REPORT, { force: true });
  const whole = await run();
  const counts = existsSync(REPORT)
    ? count(JSON.parse(readFileSync(REPORT, "utf8")))
    : { passed: 0, failed: 0 };
  const failed = Math.max(counts.failed, whole.failed, counts.passed === 0 ? 1 : 0);
  return { ...whole, ...counts, failed };
}

/** With `paths`, only the test files under those. */
export function runVitest(projects: string[], paths: string[] = []): Promise<Tally> {
  const args = [
    ...["node_modules/vitest/vitest.mjs", "run", "--reporter=default", "--reporter=json"],
    ...[`--outputFile=${REPORT}`, ...projects.map((project) => `--project=${project}`)],
    ...paths,
  ];
  return runSuite<VitestReport>(
    () => runCheck("vitest", args, { live: true }),
    ({ numPassedTests: passed, numFailedTests: failed, numTotalTests: total, testResults }) => ({
      passed,
      failed,
      skipped: total - passed - failed,
      causes: testResults
        .flatMap((file) => file.assertionResults)
        .flatMap((test) => test.failureMessages.map((message) => `${test.fullName}: ${message}`)),
    }),
  );
}

function causesIn({ suites = [], specs = [] }: PlaywrightSuite): string[] {
  const own = specs.flatMap(({ title, tests }) =>
    tests
      .filter((test) => test.status === "unexpected")
      .flatMap((test) => test.results)
      .flatMap((result) => result.errors.map(({ message }) => `${title}: ${message}`)),
  );
  return [...own, ...suites.flatMap(causesIn)];
}

export function runPlaywright(): Promise<Tally> {
  // Playwright has no setting for them, but its workers inherit the flags that it is given.
  chooseNodeFlags();
  const args = [...nodeFlags(), "node_modules/playwright/cli.js", "test", "--reporter=list,json"];
  const env = { PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT };
  return runSuite<PlaywrightReport>(
    () => runCheck("Playwright", args, { env, live: true }),
    ({ stats, suites }) => ({
      passed: stats.expected,
      failed: stats.unexpected,
      skipped: stats.skipped,
      causes: causesIn({ suites }),
    }),
  );
}
