import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright";
import { BROWSER_ARGUMENTS, ensureBrowser } from "@/e2e/support/browser";

export async function withBrowser<T>(work: (browser: Browser) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({
    executablePath: ensureBrowser(),
    args: BROWSER_ARGUMENTS,
  });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** A signed-in page with a cache of its own, which is empty. */
export async function openPage(
  browser: Browser,
  baseURL: string,
  cookie: { name: string; value: string },
  device: BrowserContextOptions = {},
): Promise<Page> {
  const page = await browser.newPage({ baseURL, locale: "en-GB", ...device });
  await page.context().addCookies([{ ...cookie, url: baseURL }]);
  return page;
}
