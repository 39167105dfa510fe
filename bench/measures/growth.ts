// How much slower each page is in a larger company, whose people have as much history each, and
// how long HR's heaviest reads take there.
import { compareWithHome, timeLeaveReport } from "@/bench/growth/against-home";
import { compare, type Growth } from "@/bench/growth/compare";
import { openSite, type Site } from "@/bench/growth/site";
import { PAGES, submit } from "@/bench/growth/visits";
import { buildHistory } from "@/bench/history/build";
import type { Bench, Figures, Measure } from "@/bench/measure";
import { verify } from "@/bench/support/database";
import { formatSummary, rounded } from "@/bench/support/statistics";

const BASELINE_PEOPLE = 1_000;

async function measureAgainstHome(site: Site, print: Bench["print"]): Promise<Figures> {
  const reads = await compareWithHome(site);
  for (const [name, { ms, ratio }] of Object.entries(reads)) {
    print(`${name}, against HR's home`, `${formatSummary(ratio)}: ${ms.median} ms`);
  }
  const report = await timeLeaveReport(site);
  const ratio = rounded(report.ms / (reads.home?.ms.median ?? NaN));
  print("the leave report's figures, against HR's home", `${ratio}: ${report.ms} ms`);
  print(
    "the leave report's progress",
    `${report.progressLines} lines, at most ${report.longestSilenceMs} ms apart`,
  );
  const worst = Math.max(...Object.values(reads).map(({ ratio }) => ratio.median));
  return { worst, reads, leaveReportFigures: { ...report, ratio } };
}

async function measureGrowth(
  { serverUrl, report, print }: Bench,
  people: number,
): Promise<{ worst: number; pages: Record<string, Growth>; againstHome: Figures }> {
  async function open(side: string, size: number): Promise<Site> {
    report(`building ${size.toLocaleString("en")} people and their history`);
    return openSite(await buildHistory(serverUrl, `${side}_${people}`, size));
  }
  const sites = { large: await open("large", people), small: await open("small", BASELINE_PEOPLE) };
  const sizes = `${people.toLocaleString("en")} people to ${BASELINE_PEOPLE.toLocaleString("en")}`;

  const pages: Record<string, Growth> = {};
  let againstHome: Figures;
  try {
    // Submitting comes last, since it adds to the lists.
    for (const [name, visit] of Object.entries({ ...PAGES, submit })) {
      const { small, large, ratio } = (pages[name] = await compare(visit, sites));
      print(
        `p95 of ${name}, ${sizes}`,
        `${formatSummary(ratio)}: ${large.median} to ${small.median} ms`,
      );
    }
    // After the comparison, which a warmer server on one side would spoil.
    againstHome = await measureAgainstHome(sites.large, print);
  } finally {
    await Promise.all(Object.values(sites).map(({ server }) => server.stop()));
  }
  const worst = Math.max(...Object.values(pages).map(({ ratio }) => ratio.median));
  print(`worst growth, ${sizes}`, String(worst));

  const verdicts = await Promise.all(Object.values(sites).map((site) => verify(site.databaseUrl)));
  verdicts.forEach(report);
  return { worst, pages, againstHome };
}

export const growth: Measure = {
  runs: "always",
  async run(bench) {
    const { worst, pages, againstHome } = await measureGrowth(bench, 10_000);
    return { worstGrowth: worst, growth: pages, againstHome };
  },
};

export const scale: Measure = {
  runs: "when named",
  async run(bench) {
    const { worst, pages, againstHome } = await measureGrowth(bench, 100_000);
    return { worstGrowthAtScale: worst, growthAtScale: pages, againstHomeAtScale: againstHome };
  },
};
