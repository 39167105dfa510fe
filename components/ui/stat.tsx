import type { ReactNode } from "react";

interface StatProps {
  label: ReactNode;
  value: ReactNode;
  unit?: string;
  hint?: ReactNode;
  /** Such as a `Meter`. */
  children?: ReactNode;
}

/** One figure in a panel of its own. Put several in a `Grid`. */
export function Stat({ label, value, unit, hint, children }: StatProps): ReactNode {
  return (
    <div className="flex min-w-0 flex-col gap-1.5 rounded-xl border bg-surface p-4 shadow-card">
      <div className="font-medium text-muted">{label}</div>
      <div>
        <span className="text-2xl font-semibold tracking-tight tabular-nums">{value}</span>
        {unit && <span className="text-muted"> {unit}</span>}
      </div>
      {children}
      {hint && <div className="text-xs text-muted">{hint}</div>}
    </div>
  );
}
