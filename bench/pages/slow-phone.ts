// Chromium as a slow phone. Every time is taken inside the page, by its own clock.
import type { Browser, Page } from "playwright";
import { openPage } from "@/bench/support/browser";
import { visit } from "@/e2e/support/applications";
import type { Demo } from "./demos";
import type { MainPage } from "./main-pages";

const PHONE = { viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true };
const CPU_SLOWDOWN = 4;
/** What Lighthouse applies to each request, to stand for 150 ms a round trip and 1.6 Mbit/s. */
const SLOW_4G = {
  offline: false,
  latency: 562.5,
  downloadThroughput: (1_474.56 * 1_024) / 8,
  uploadThroughput: (675 * 1_024) / 8,
};
/** It has none of the markup by which the main pages are recognised. */
const TAPS_BEGIN_AT = "/applications/new";
const PATIENCE_MS = 30_000;

/** Milliseconds, by what was waited for. */
export type Times = Record<"cold" | "warm", number> & TapTimes;
type TapTimes = Record<"answer" | "nextPage", number>;

async function slowDown(page: Page): Promise<void> {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.enable");
  await devTools.send("Network.emulateNetworkConditions", SLOW_4G);
  await devTools.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
}

async function timeLargestPaint(page: Page, { path, shows }: MainPage): Promise<number> {
  await visit(page, path);
  if (!shows.test(await page.content())) throw new Error(`${path} does not show ${shows}.`);
  return page.evaluate(async () => {
    // A paint is reported in the frame after it.
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    return new Promise<number>((resolve) => {
      const observer = new PerformanceObserver((paints) => {
        resolve(Math.max(...paints.getEntries().map(({ startTime }) => startTime)));
      });
      observer.observe({ type: "largest-contentful-paint", buffered: true });
    });
  });
}

interface Destination extends Pick<MainPage, "path" | "shows"> {
  patienceMs: number;
}

/** Runs in the page: from the next tap to the first frame that differs, and to the page itself. */
async function watchTap({ path, shows, patienceMs }: Destination): Promise<TapTimes> {
  const tap = await new Promise<Event>((resolve) => {
    addEventListener("pointerup", resolve, { capture: true, once: true });
  });
  let changes = 0;
  const everything = { subtree: true, childList: true, attributes: true };
  new MutationObserver(() => changes++).observe(document.body, everything);

  let answer: number | undefined;
  while (performance.now() - tap.timeStamp < patienceMs) {
    await new Promise(requestAnimationFrame);
    if (changes === 0) continue;
    changes = 0;
    const content = location.pathname === path ? document.querySelector("main")?.innerHTML : "";
    // A task that is queued from a frame's callback runs once that frame is painted.
    await new Promise((resolve) => setTimeout(resolve));
    const elapsed = performance.now() - tap.timeStamp;
    answer ??= elapsed;
    if (shows.test(content ?? "")) return { answer, nextPage: elapsed };
  }
  throw new Error(`A tap did not lead to ${path}.`);
}

async function timeTap(page: Page, { path, shows }: MainPage): Promise<TapTimes> {
  await visit(page, TAPS_BEGIN_AT);
  const link = page.locator(`nav a[href="${path}"]:visible, main a[href="${path}"]`).first();
  if (!(await link.isVisible()))
    await page.getByRole("button", { name: "Menu", exact: true }).tap();
  await link.waitFor();
  const watching = page.evaluate(watchTap, { path, shows, patienceMs: PATIENCE_MS });
  const [times] = await Promise.all([watching, link.tap()]);
  return times;
}

/** Opens a page with an empty cache, then with a full one, and then by a tap on its link. */
export async function timeOnPhone(browser: Browser, demo: Demo, target: MainPage): Promise<Times> {
  const page = await openPage(browser, demo.url, await demo.signIn(target.visitor), PHONE);
  await slowDown(page);
  const cold = await timeLargestPaint(page, target);
  const warm = await timeLargestPaint(page, target);
  const tap = await timeTap(page, target);
  await page.close();
  return { cold, warm, ...tap };
}
