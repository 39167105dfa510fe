"use client";

import type { ReactNode } from "react";
import { ErrorPage, type ErrorPageProps } from "@/components/layout/error-pages";

export default function RootError(props: ErrorPageProps): ReactNode {
  return (
    <main>
      <ErrorPage {...props} />
    </main>
  );
}
