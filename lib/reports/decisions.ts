import { Temporal } from "temporal-polyfill";
import { findDecisionTimes } from "@/lib/db/decision-times";
import { APPLICATION_TYPES } from "@/lib/forms/types";
import { translate } from "@/lib/i18n/translate";
import { addDays, type IsoDate } from "@/lib/time/dates";
import type { Figures, Period } from "./report";

const SECONDS_PER_HOUR = 3_600;

export async function decisionFigures({ company, locale, from, to }: Period): Promise<Figures> {
  const startOf = (date: IsoDate): Date =>
    new Date(Temporal.PlainDate.from(date).toZonedDateTime(company.timeZone).epochMilliseconds);
  const times = await findDecisionTimes(startOf(from), startOf(addDays(to, 1)));
  return {
    series: (["median", "slowest", "count"] as const).map((name) => ({
      label: translate(locale, { key: `reports.decisions.${name}` }),
      charted: name !== "count",
    })),
    rows: APPLICATION_TYPES.flatMap((type) =>
      times
        .filter((found) => found.type === type)
        .map(({ median, slowest, count }) => ({
          label: translate(locale, { key: `applications.types.${type}` }),
          values: [median / SECONDS_PER_HOUR, slowest / SECONDS_PER_HOUR, count],
        })),
    ),
  };
}
