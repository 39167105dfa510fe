"use client";

// eslint-disable-next-line no-restricted-imports -- this is the hook that the rule points to
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { createContext, use, useEffect, useState, useTransition, type ReactNode } from "react";

const SetWaiting = createContext<(change: (count: number) => number) => void>(() => {});

/** While anything in it waits for the server, a bar crosses the screen and is read out. */
export function PendingProvider({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("common");
  const [waiting, setWaiting] = useState(0);
  return (
    <SetWaiting value={setWaiting}>
      {children}
      <div aria-live="polite">
        {waiting > 0 && (
          <div className="pending-bar">
            <span className="sr-only">{t("loading")}</span>
          </div>
        )}
      </div>
    </SetWaiting>
  );
}

/** Shows the bar until `isPending` ends or the caller leaves the page, whichever comes first. */
export function usePendingBar(isPending: boolean): void {
  const setWaiting = use(SetWaiting);
  useEffect(() => {
    if (!isPending) return;
    setWaiting((count) => count + 1);
    return () => setWaiting((count) => count - 1);
  }, [isPending, setWaiting]);
}

type Navigate = (steps: (router: ReturnType<typeof useRouter>) => void) => void;

/** Lends the router inside a transition, which is pending until the new page is on show. */
export function useNavigation(): { navigate: Navigate; isPending: boolean } {
  const router = useRouter();
  const [isPending, startTransition] = useTransition();
  usePendingBar(isPending);
  return { navigate: (steps) => startTransition(() => steps(router)), isPending };
}
