"use client";

import clsx from "clsx";
// eslint-disable-next-line no-restricted-imports -- this is the link that the rule points to
import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { usePendingBar } from "./pending";

export interface LinkProps extends Omit<ComponentProps<typeof NextLink>, "href" | "prefetch"> {
  href: string;
}

/** Only a child can ask whether a link is pending, so it leaves a mark for the styles to find. */
function PendingMark(): ReactNode {
  const { pending } = useLinkStatus();
  usePendingBar(pending);
  return pending && <span data-pending hidden />;
}

/** Whether a link has been tapped and its page is not on show yet. */
export function isLinkPending(): boolean {
  return document.querySelector("a > [data-pending]") !== null;
}

/** Unstyled. Every page is rendered per request, so prefetching a list's links only adds load. */
export function Link({ children, ...props }: LinkProps): ReactNode {
  return (
    <NextLink {...props} prefetch={false}>
      {children}
      <PendingMark />
    </NextLink>
  );
}

export function TextLink({ className, ...props }: LinkProps): ReactNode {
  return <Link className={clsx("link", className)} {...props} />;
}
