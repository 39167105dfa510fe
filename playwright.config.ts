import { availableParallelism } from "node:os";
import { defineConfig } from "playwright/test";
import { BROWSER_ARGUMENTS, findLightestBrowser } from "./e2e/support/browser";
import "./tests/support/clock.mjs";
import { chooseNodeFlags } from "./tests/support/node-flags.mjs";

chooseNodeFlags();

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/global-setup.ts",
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 4),
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    locale: "en-GB",
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findLightestBrowser(), args: BROWSER_ARGUMENTS },
  },
});
