"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link, type LinkProps } from "./link";

interface NavLinkProps extends LinkProps {
  current?: boolean;
  /** Current on its own path only, and not on those below it. */
  exact?: boolean;
  /** A path below it that has a link of its own. */
  except?: string;
}

/** A link that is marked `aria-current` while its page is open. */
export function NavLink({ current, exact, except, ...link }: NavLinkProps): ReactNode {
  const pathname = usePathname();
  const isWithin = (path: string): boolean => `${pathname}/`.startsWith(`${path}/`);
  const isOpen = exact ? pathname === link.href : isWithin(link.href);
  const isCurrent = current ?? (isOpen && !(except && isWithin(except)));
  return <Link aria-current={isCurrent ? "page" : undefined} {...link} />;
}
