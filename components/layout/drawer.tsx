"use client";

import type { MouseEvent, ReactNode } from "react";

function closeOnLink({ target, currentTarget }: MouseEvent<HTMLDivElement>): void {
  const followsLink = target instanceof Element && target.closest("a");
  if (followsLink && currentTarget.matches(":popover-open")) currentTarget.hidePopover();
}

/** A sidebar on a wide screen. On a phone, the same element is a popover that a button opens. */
export function Drawer({ id, children }: { id: string; children: ReactNode }): ReactNode {
  return (
    <div
      id={id}
      popover="auto"
      onClick={closeOnLink}
      className="fixed inset-y-0 right-0 left-auto hidden h-dvh w-72 flex-col bg-surface text-ink open:flex max-lg:shadow-overlay max-lg:backdrop:bg-scrim lg:top-14 lg:h-auto lg:right-auto lg:left-0 lg:flex lg:w-60 lg:border-r print:hidden"
    >
      {children}
    </div>
  );
}
