import type { ReactNode } from "react";
import { RefusedPage } from "@/components/layout/error-pages";

export default function NotFound(): ReactNode {
  return (
    <main>
      <RefusedPage kind="notFound" />
    </main>
  );
}
