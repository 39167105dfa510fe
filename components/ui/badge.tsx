import clsx from "clsx";
import type { ReactNode } from "react";
import type { IconComponent } from "./icons";
import { TONE_COLOURS, type Tone } from "./tone";

interface BadgeProps {
  tone?: Tone;
  icon?: IconComponent;
  /** Required: a status is never told by colour alone. */
  children: ReactNode;
}

export function Badge({ tone = "neutral", icon: Icon, children }: BadgeProps): ReactNode {
  return (
    <span
      className={clsx(
        "inline-flex w-fit max-w-full shrink-0 items-center gap-1 rounded-md px-1.5 py-0.5",
        "text-xs font-medium",
        TONE_COLOURS[tone],
      )}
    >
      {Icon && <Icon className="size-3.5" />}
      <span className="truncate">{children}</span>
    </span>
  );
}
