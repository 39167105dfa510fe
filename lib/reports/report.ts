import type { Scope } from "@/lib/exports/scope";
import type { Locale } from "@/lib/i18n/locales";
import type { IsoDate } from "@/lib/time/dates";

export const REPORTS = ["leave", "overtime", "decisions", "turnover"] as const;
export type ReportName = (typeof REPORTS)[number];

export interface Period extends Scope {
  locale: Locale;
  from: IsoDate;
  to: IsoDate;
}

/** A small table, already worded in the reader's language. */
export interface Figures {
  /** `charted` is false for a column in another unit than the rest. */
  series: { label: string; charted: boolean }[];
  rows: { label: string; values: (number | null)[] }[];
}
