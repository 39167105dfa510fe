import { availableParallelism } from "node:os";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import "./tests/support/clock.mjs";
import { chooseNodeFlags, nodeFlags } from "./tests/support/node-flags.mjs";

chooseNodeFlags();

// Rights, cookies, a provider's claims and a mail server's login are dealt with above the database.
const SAME_ON_BOTH_DATABASES = [
  "tests/http/{access,sign-in,single-sign-on}.test.ts",
  "tests/db/files/import-clocks.test.ts",
  "tests/db/outbox/{mail-oauth,mail-pause}.test.ts",
];

// These are slow, and MariaDB meets the same queries in tests/db and the same control on Galera.
const COVERED_ON_MARIADB = [
  "tests/http/{files,leave,people,second-factor,working-time}.test.ts",
  "tests/http/faults/controls.test.ts",
];

function project(name: string, folder: string): TestProjectInlineConfiguration {
  const database = {
    globalSetup: "tests/support/global-setup.ts",
    setupFiles: "tests/support/each-file.ts",
  };
  return {
    extends: true,
    test: {
      name,
      include: [`tests/${folder}/**/*.test.ts`],
      exclude: name.endsWith("mysql")
        ? ["**/*.postgresql.test.ts", ...SAME_ON_BOTH_DATABASES, ...COVERED_ON_MARIADB]
        : ["**/*.mysql.test.ts"],
      ...(["db", "http"].includes(folder) && database),
    },
  };
}

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    // A worker keeps its modules and its database from file to file.
    isolate: false,
    execArgv: nodeFlags(),
    // One more than there are cores, since many tests wait for a timeout, a poll or a restart.
    maxWorkers: Math.min(availableParallelism() + 1, 4),
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
    unstubEnvs: true,
    restoreMocks: true,
    // A developer's own mail server must never get the tests' mail.
    env: { COUNTERSIGN_LOG_LEVEL: process.env.COUNTERSIGN_LOG_LEVEL ?? "error", SMTP_URL: "" },
    projects: [
      project("unit", "unit"),
      project("db-postgresql", "db"),
      project("db-mysql", "db"),
      project("http-postgresql", "http"),
      project("http-mysql", "http"),
      project("cli", "cli"),
    ],
  },
});
