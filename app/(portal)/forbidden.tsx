import type { ReactNode } from "react";
import { RefusedPage } from "@/components/layout/error-pages";

export default function Forbidden(): ReactNode {
  return <RefusedPage kind="forbidden" />;
}
