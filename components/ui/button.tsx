import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { Link, type LinkProps } from "./link";

const VARIANTS = {
  primary: "border-transparent bg-accent-solid text-on-solid shadow-card hover:bg-accent-hover",
  secondary: "border-line-strong/45 bg-surface text-ink shadow-card hover:bg-subtle",
  ghost: "border-transparent text-muted hover:bg-subtle hover:text-ink",
  danger: "border-danger/35 bg-surface text-danger shadow-card hover:bg-danger-soft",
};

const SIZES = {
  sm: "min-h-9 gap-1.5 px-2.5 text-[0.8125rem] sm:min-h-7.5",
  md: "min-h-11 gap-2 px-3.5 sm:min-h-9",
  /** A square for one icon. Give it an `aria-label`. */
  icon: "size-10 shrink-0 sm:size-8",
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  className?: string;
}

export type ButtonProps = ButtonLook & ComponentProps<"button">;

export function buttonClass({ variant = "secondary", size = "md", className }: ButtonLook): string {
  return clsx(
    "inline-flex items-center justify-center rounded-md border text-center font-medium",
    "disabled:cursor-not-allowed disabled:opacity-55 aria-disabled:cursor-default",
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}

export function Button({ variant, size, className, ...props }: ButtonProps): ReactNode {
  return <button type="button" className={buttonClass({ variant, size, className })} {...props} />;
}

export function LinkButton(props: ButtonLook & LinkProps): ReactNode {
  const { variant, size, className, ...link } = props;
  return <Link className={buttonClass({ variant, size, className })} {...link} />;
}
