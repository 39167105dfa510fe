"use client";

import type { ReactNode } from "react";
import { Button } from "./button";
import { useNavigation } from "./pending";

interface RefreshButtonProps {
  /** What it changes is shown together with the fresh page. */
  onRefresh?: () => void;
  children: ReactNode;
}

/** Fetches the page afresh. What is typed or open stays. */
export function RefreshButton({ onRefresh, children }: RefreshButtonProps): ReactNode {
  const { navigate, isPending } = useNavigation();
  const refresh = (): void =>
    navigate((router) => {
      router.refresh();
      onRefresh?.();
    });
  return (
    <Button size="sm" aria-busy={isPending} onClick={refresh}>
      {children}
    </Button>
  );
}
