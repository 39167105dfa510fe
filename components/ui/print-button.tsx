"use client";

import type { ReactNode } from "react";
import { Button } from "./button";
import { Printer } from "./icons";

export function PrintButton({ children }: { children: ReactNode }): ReactNode {
  return (
    <Button onClick={() => window.print()}>
      <Printer />
      {children}
    </Button>
  );
}
