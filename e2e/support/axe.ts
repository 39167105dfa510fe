import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "playwright/test";

const { resolve } = createRequire(import.meta.resolve("@axe-core/playwright"));
const AXE_SOURCE = readFileSync(resolve("axe-core/axe.min.js"), "utf8");
const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/**
 * Left to itself, AxeBuilder sends a megabyte of script twice for each analysis, and describes
 * every element that passes. That takes longer than the rules do.
 */
export async function findWcagViolations(page: Page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE_SOURCE);
  // What is faded while it waits for the server would be reported for its contrast.
  await page.waitForFunction(() => !document.querySelector(".fades-while-busy[aria-busy=true]"));
  // axe takes a sticky bar to hide for good what it covers. At the page's end it covers nothing.
  await page.evaluate(() => {
    if (document.querySelector("[data-cost-bar]")) scrollTo(0, document.body.scrollHeight);
  });
  const { violations } = await new AxeBuilder({ page, axeSource: "// Loaded already." })
    .options({ resultTypes: ["violations"] })
    .withTags(WCAG_22_AA)
    .setLegacyMode()
    .analyze();
  return violations;
}
