import type { ReactNode } from "react";

/** A tick on a signature line. */
export function Logo({ className = "size-7" }: { className?: string }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 32 32" className={`shrink-0 ${className}`}>
      <rect width="32" height="32" rx="8" className="fill-accent-solid" />
      <path
        d="m9.5 14.5 4.5 4.5 8.5-10M9 24h14"
        strokeWidth="2.75"
        strokeLinecap="round"
        strokeLinejoin="round"
        className="fill-none stroke-on-solid"
      />
    </svg>
  );
}
