import type { ReactNode } from "react";
import { ChevronRight } from "./icons";
import { Stack } from "./layout";

interface DisclosureProps {
  summary: ReactNode;
  open?: boolean;
  children: ReactNode;
}

/** Folds away what few people need. Fields inside it are still sent. */
export function Disclosure({ summary, open, children }: DisclosureProps): ReactNode {
  return (
    <details open={open} className="open:[&>summary>svg]:rotate-90">
      <summary className="flex min-h-8 w-fit list-none items-center gap-1 rounded-sm font-medium">
        <ChevronRight className="text-muted" />
        {summary}
      </summary>
      <Stack className="mt-3">{children}</Stack>
    </details>
  );
}
