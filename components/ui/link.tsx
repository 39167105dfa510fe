import clsx from "clsx";
import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

export type LinkProps = Omit<ComponentProps<typeof NextLink>, "href"> & { href: string };

/** Unstyled. Every page is rendered per request, so prefetching a list's links only adds load. */
export function Link(props: LinkProps): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}

export function TextLink({ className, ...props }: LinkProps): ReactNode {
  return <Link className={clsx("link", className)} {...props} />;
}
