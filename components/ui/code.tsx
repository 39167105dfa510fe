import type { ReactNode } from "react";

/** A block of code or data. It wraps, so that a phone never scrolls sideways. */
export function Code({ children }: { children: ReactNode }): ReactNode {
  return (
    <pre className="rounded-lg bg-subtle p-3 font-mono text-xs/5 wrap-anywhere whitespace-pre-wrap">
      {children}
    </pre>
  );
}
