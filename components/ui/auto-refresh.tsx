"use client";

// eslint-disable-next-line no-restricted-imports -- nobody waits for it, so it shows no bar
import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** While it is rendered, the page is fetched afresh every so often. What is typed or open stays. */
export function AutoRefresh({ seconds }: { seconds: number }): null {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => document.hidden || router.refresh(), seconds * 1000);
    return () => clearInterval(timer);
  }, [router, seconds]);
  return null;
}
