// The script that a real browser loads on each page that an employee or their manager can open.
import { chromium, type Browser } from "playwright";
import type { Measure } from "@/bench/measure";
import { enterNewDatabase } from "@/bench/support/database";
import { startPortal } from "@/bench/support/servers";
import { rounded } from "@/bench/support/statistics";
import { ensureBrowser, NO_BROWSER } from "@/e2e/support/browser";
import { SCRIPT_BUDGET, weighScripts, type ScriptWeight } from "@/e2e/support/scripts";
import { sessionCookie } from "@/lib/auth/session-cookie";
import { startSession } from "@/lib/auth/sessions";
import { db } from "@/lib/db/client";
import { createCast, type Cast } from "@/tests/support/access/cast";
import { PAGES } from "@/tests/support/access/pages";
import { createCompany } from "@/tests/support/factories";

const VISITORS = ["signedOut", "applicant", "manager"] as const;

interface WeighedPage extends ScriptWeight {
  name: string;
}

const kilobytes = (bytes: number): number => rounded(bytes / 1_000);

async function weighPagesOf(
  visitor: (typeof VISITORS)[number],
  cast: Cast,
  browser: Browser,
  url: string,
): Promise<WeighedPage[]> {
  const page = await browser.newPage();
  if (visitor !== "signedOut") {
    const cookie = await sessionCookie(await startSession(db(), cast[visitor].id));
    await page.context().addCookies([{ ...cookie, url }]);
  }
  const weighed: WeighedPage[] = [];
  for (const [name, , address] of PAGES.filter(([, rights]) => rights[visitor] === "ok")) {
    const target = url + (address?.(cast) ?? name);
    const response = await page.goto(target);
    if (!response?.ok() || page.url() !== target)
      throw new Error(`${visitor} cannot open ${name}.`);
    weighed.push({ name, ...(await weighScripts(page)) });
  }
  await page.close();
  return weighed;
}

async function weighEveryPage(databaseUrl: string, cast: Cast): Promise<WeighedPage[]> {
  const portal = await startPortal(databaseUrl);
  const browser = await chromium.launch({ executablePath: ensureBrowser() });
  try {
    const weighed: WeighedPage[] = [];
    for (const visitor of VISITORS) {
      weighed.push(...(await weighPagesOf(visitor, cast, browser, portal.url)));
    }
    return weighed;
  } finally {
    await browser.close();
    await portal.stop();
  }
}

export const scripts: Measure = {
  runs: "always",
  async run({ serverUrl, report, print }) {
    if (!ensureBrowser()) {
      print("script on an employee's page", `not measured, since ${NO_BROWSER}`);
      return {};
    }
    const databaseUrl = await enterNewDatabase(serverUrl, "scripts");
    await createCompany();
    // Its webhook waits for an event that never comes, so nothing is sent there.
    const cast = await createCast("https://payroll.invalid/hooks");
    report("opening every page");
    const pages = await weighEveryPage(databaseUrl, cast);

    const { name, own, framework } = pages.reduce((a, b) => (b.own > a.own ? b : a));
    const target = `at most ${kilobytes(SCRIPT_BUDGET)}`;
    print(`script, gzipped, worst of ${pages.length} visits`, `${kilobytes(own)} kB (${target})`);
    print("  on the page", name);
    print("  beside Next's and React's own", `${kilobytes(framework)} kB`);
    return {
      script: { worstPage: name, ownKb: kilobytes(own), frameworkKb: kilobytes(framework) },
    };
  },
};
