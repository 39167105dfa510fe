import type { ReactNode } from "react";

interface PanelProps {
  title: string;
  description?: ReactNode;
  children?: ReactNode;
}

/** The one card of a page that is seen before signing in. */
export function Panel({ title, description, children }: PanelProps): ReactNode {
  return (
    <div className="flex flex-col gap-5 rounded-2xl border bg-surface p-5 shadow-card sm:p-8">
      <div>
        <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
        {description && <p className="mt-1 text-muted">{description}</p>}
      </div>
      {children}
    </div>
  );
}
