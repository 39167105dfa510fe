import { db } from "@/lib/db/client";
import { findDecisionTimes } from "@/lib/db/decision-times";
import { typeName } from "@/lib/forms/type-names";
import { translate } from "@/lib/i18n/translate";
import { readTypes } from "@/lib/kinds/published-forms";
import { addDays } from "@/lib/time/dates";
import { startOfDate } from "@/lib/time/zones";
import type { Figures, Period } from "./report";

const SECONDS_PER_HOUR = 3_600;

export async function decisionFigures({ company, locale, from, to }: Period): Promise<Figures> {
  const { timeZone } = company;
  const times = await findDecisionTimes(
    startOfDate(timeZone, from),
    startOfDate(timeZone, addDays(to, 1)),
  );
  return {
    series: (["median", "slowest", "count"] as const).map((name) => ({
      label: translate(locale, { key: `reports.decisions.${name}` }),
      charted: name !== "count",
    })),
    rows: (await readTypes(db(), company)).flatMap((typed) =>
      times
        .filter((found) => found.type === typed.type)
        .map(({ median, slowest, count }) => ({
          label: translate(locale, typeName(typed)),
          values: [median / SECONDS_PER_HOUR, slowest / SECONDS_PER_HOUR, count],
        })),
    ),
  };
}
