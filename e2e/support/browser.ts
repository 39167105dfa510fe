import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "playwright";
import { inPackage } from "@/lib/base/package-root";
import { findProgram } from "@/tests/support/programs";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const INSTALLED_BY_HAND = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

// Chromium heeds only the last --disable-features, so ours repeats those that Playwright passes.
const DISABLED_BY_PLAYWRIGHT = [
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "TcpPortRandomizationWin",
  "ThirdPartyStoragePartitioning",
];
// Even unseen, each test's window would spend over a second rendering its address bar's menus.
const ADDRESS_BAR_MENUS = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"];

export const BROWSER_ARGUMENTS = [
  "--disable-gpu",
  "--disable-quic",
  `--disable-features=${[...DISABLED_BY_PLAYWRIGHT, ...ADDRESS_BAR_MENUS].join(",")}`,
];

export const NO_BROWSER =
  "no browser could be found or installed: install Chromium, or set TEST_BROWSER";

function findBrowser(): string | undefined {
  return (
    process.env.TEST_BROWSER ||
    (findProgram(...NAMES) ?? [chromium.executablePath(), ...INSTALLED_BY_HAND].find(existsSync))
  );
}

/** Chromium's headless shell has no windows, which would cost a test as much as its pages do. */
export function findLightestBrowser(): string | undefined {
  return process.env.TEST_BROWSER || (findProgram("chromium-headless-shell") ?? findBrowser());
}

/** If there is no browser, installs Debian's when it may, and otherwise Playwright's own. */
export function ensureBrowser(): string | undefined {
  if (!findBrowser() && process.getuid?.() === 0 && findProgram("apt-get")) {
    spawnSync("apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium", {
      shell: true,
      stdio: "inherit",
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  }
  if (!findBrowser()) {
    const install = [inPackage("node_modules/playwright/cli.js"), "install", "--no-shell"];
    spawnSync(process.execPath, [...install, "chromium"], { stdio: "inherit" });
  }
  return findBrowser();
}
