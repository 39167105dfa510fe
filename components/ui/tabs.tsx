import type { ReactNode } from "react";
import { Badge } from "./badge";
import { NavLink } from "./nav-link";

export interface Tab {
  href: string;
  label: string;
  /** Leave it out when the tabs differ by path: the one whose path is open is then current. */
  current?: boolean;
  count?: number | string;
}

/** Links that look like tabs, so that the choice is in the address. */
export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap gap-x-5 border-b">
      {tabs.map((tab) => (
        <NavLink
          key={tab.href}
          href={tab.href}
          current={tab.current}
          exact
          className="-mb-px flex min-h-10 items-center gap-1.5 border-b-2 border-transparent font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {tab.label}
          {tab.count !== undefined && <Badge>{tab.count}</Badge>}
        </NavLink>
      ))}
    </nav>
  );
}
