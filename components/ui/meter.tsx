import type { ReactNode } from "react";
import { Stack } from "./layout";
import type { Tone } from "./tone";

const FILLS: Record<Tone, string> = {
  neutral: "fill-line-strong",
  info: "fill-accent-solid",
  success: "fill-success",
  warning: "fill-warning",
  danger: "fill-danger",
};

interface MeterProps {
  /** A label for screen readers. It is not shown. */
  label: string;
  value: number;
  max: number;
  /** An amount drawn paler after the value, such as days that are still pending. */
  reserved?: number;
  tone?: Tone;
}

/** Drawn in SVG, whose widths are attributes: the content security policy forbids `style`. */
export function Meter({ label, value, max, reserved = 0, tone = "info" }: MeterProps): ReactNode {
  const clamp = (amount: number): number => Math.max(0, Math.min(amount, max));
  const width = (amount: number): string => `${max > 0 ? (100 * clamp(amount)) / max : 0}%`;
  return (
    <div role="meter" aria-label={label} aria-valuenow={clamp(value)} aria-valuemax={clamp(max)}>
      <svg aria-hidden className={`h-1.5 w-full rounded-full bg-line ${FILLS[tone]}`}>
        <rect height="100%" width={width(value + reserved)} opacity={0.35} />
        <rect height="100%" width={width(value)} />
      </svg>
    </div>
  );
}

interface ProgressBarProps {
  /** What is going on. It is read out when it changes. */
  label: string;
  done: number;
  /** Zero until it is known. */
  total: number;
  /** `done` and `total` in words. */
  count: string;
}

export function ProgressBar({ label, done, total, count }: ProgressBarProps): ReactNode {
  return (
    <Stack gap="sm">
      <p className="flex justify-between gap-4 text-muted">
        <span role="status">{label}</span>
        {total > 0 && <span className="tabular-nums">{count}</span>}
      </p>
      <Meter label={label} value={done} max={Math.max(total, 1)} />
    </Stack>
  );
}
