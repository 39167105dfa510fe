import type { ReactNode } from "react";
import { RefusedPage } from "@/components/layout/error-pages";

export default function NotFound(): ReactNode {
  return <RefusedPage kind="notFound" />;
}
