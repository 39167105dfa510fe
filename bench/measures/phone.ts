// How long someone with a slow phone waits for each main page.
import type { Browser } from "playwright";
import type { Bench, Figures, Measure } from "@/bench/measure";
import { startDemos, type Demos } from "@/bench/pages/demos";
import { callFor, MAIN_PAGES, type MainPage } from "@/bench/pages/main-pages";
import { timeOnPhone, type Times } from "@/bench/pages/slow-phone";
import { withBrowser } from "@/bench/support/browser";
import { runClients } from "@/bench/support/http";
import { alternate, formatSummary, summarise } from "@/bench/support/statistics";
import { ensureBrowser, NO_BROWSER } from "@/e2e/support/browser";

const WARM_UP_REQUESTS = 20;
const ROUNDS = 5;

const WAITS: Record<keyof Times, string> = {
  cold: "largest paint, empty cache",
  warm: "largest paint, full cache",
  answer: "a tap to its first answer",
  nextPage: "a tap to the page",
};

function describe(rounds: Times[], { print }: Bench): Figures {
  const figures: Figures = {};
  for (const [wait, label] of Object.entries(WAITS) as [keyof Times, string][]) {
    const summary = summarise(rounds.map((times) => times[wait]));
    print(`  ${label}`, formatSummary(summary, " ms"));
    figures[`${wait}Ms`] = summary;
  }
  return figures;
}

async function measurePage(
  browser: Browser,
  [today, other]: Demos,
  page: MainPage,
  bench: Bench,
): Promise<Figures> {
  const sides = { today: () => timeOnPhone(browser, today, page) };
  if (other) Object.assign(sides, { other: () => timeOnPhone(browser, other, page) });
  const times: { today: Times[]; other?: Times[] } = await alternate(bench.rounds ?? ROUNDS, sides);

  bench.print(`${page.label} on a slow phone`, "");
  const figures = describe(times.today, bench);
  if (!times.other) return figures;
  bench.print(`${page.label} of the other checkout`, "");
  return { ...figures, other: describe(times.other, bench) };
}

export const phone: Measure = {
  runs: "always",
  async run(bench) {
    if (!ensureBrowser()) {
      bench.print("pages on a slow phone", `not measured, since ${NO_BROWSER}`);
      return {};
    }
    bench.report("making up the demo company");
    const demos = await startDemos(bench, "phone");
    const figures: Figures = {};
    await withBrowser(async (browser) => {
      for (const [name, page] of Object.entries(MAIN_PAGES)) {
        bench.report(page.label);
        for (const demo of demos)
          await runClients(1, Array(WARM_UP_REQUESTS).fill(await callFor(demo, page)));
        figures[name] = await measurePage(browser, demos, page, bench);
      }
    });
    await Promise.all(demos.map((demo) => demo.stop()));
    return { phone: figures };
  },
};
