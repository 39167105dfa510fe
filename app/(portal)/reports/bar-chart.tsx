import type { ReactNode } from "react";
import type { Figures } from "@/lib/reports/report";

/** Solid, outlined and grey, so that the series differ by more than their colour. */
const LOOKS = ["fill-accent-solid", "fill-warning-soft stroke-warning", "fill-line-strong"];
const BAR_HEIGHT = 12;
const BAR_PITCH = 17;
/** The rest of the width is for the figure at the end of the longest bar. */
const LONGEST_BAR_PERCENT = 82;

interface BarChartProps {
  /** What a screen reader says in place of the picture. */
  label: string;
  figures: Figures;
  formatNumber(value: number): string;
}

/** Widths are percentages, so it fits any screen without a script and without scaling its text. */
export function BarChart({ label, figures, formatNumber }: BarChartProps): ReactNode {
  const series = figures.series
    .map((entry, column) => ({ ...entry, column }))
    .filter(({ charted }) => charted);
  const amounts = figures.rows.flatMap(({ values }) =>
    series.map(({ column }) => values[column] ?? 0),
  );
  const largest = Math.max(...amounts) || 1;

  function bar(value: number | null | undefined, at: number): ReactNode {
    if (!value) return null;
    const width = `${(Math.max(0, value) / Math.abs(largest)) * LONGEST_BAR_PERCENT}%`;
    const top = at * BAR_PITCH + (BAR_PITCH - BAR_HEIGHT) / 2;
    return (
      <g key={at}>
        <rect y={top} width={width} height={BAR_HEIGHT} rx={2} className={LOOKS[at]} />
        <text x={width} dx={6} y={top + BAR_HEIGHT - 2} className="fill-muted text-xs tabular-nums">
          {formatNumber(value)}
        </text>
      </g>
    );
  }

  return (
    <div role="img" aria-label={label} className="flex flex-col gap-3">
      <div className="flex flex-wrap gap-x-4 gap-y-1 text-muted">
        {series.map((entry, at) => (
          <span key={entry.label} className="flex items-center gap-1.5">
            <svg width={BAR_HEIGHT} height={BAR_HEIGHT} className="overflow-visible">
              <rect width="100%" height="100%" rx={2} className={LOOKS[at]} />
            </svg>
            {entry.label}
          </span>
        ))}
      </div>
      {figures.rows.map((row, index) => (
        <div key={index} className="grid grid-cols-1 items-center gap-x-4 sm:grid-cols-[11rem_1fr]">
          <span className="truncate font-medium">{row.label}</span>
          <svg height={series.length * BAR_PITCH} className="w-full overflow-visible">
            <line y2="100%" className="stroke-line-strong" />
            {series.map(({ column }, at) => bar(row.values[column], at))}
          </svg>
        </div>
      ))}
    </div>
  );
}
