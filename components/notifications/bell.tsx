"use client";

import { Bell as BellIcon } from "lucide-react";
import { useTranslations } from "next-intl";
import { usePathname } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { callApi } from "@/components/api";
import { LinkButton } from "@/components/ui/button";

const CHECK_EVERY_MS = 60_000;
const MOST_SHOWN = 99;

/** Dispatched on `document` when a notification has been marked as read. */
export const READ_EVENT = "notificationread";

/** The layout is rendered once, so from then on the bell keeps its own count. */
function useUnread(unreadWhenRendered: number): number {
  const [latest, setLatest] = useState({ unreadWhenRendered, unread: unreadWhenRendered });
  const pathname = usePathname();

  useEffect(() => {
    let isCurrent = true;
    async function check(): Promise<void> {
      if (document.hidden) return;
      // The next check makes up for one that fails.
      const answer = await callApi<{ unread: number }>("/notifications/count").catch(() => null);
      if (answer && isCurrent) setLatest({ unreadWhenRendered, unread: answer.unread });
    }
    void check();
    const timer = setInterval(check, CHECK_EVERY_MS);
    const events = ["visibilitychange", READ_EVENT];
    events.forEach((event) => document.addEventListener(event, check));
    return () => {
      isCurrent = false;
      clearInterval(timer);
      events.forEach((event) => document.removeEventListener(event, check));
    };
  }, [pathname, unreadWhenRendered]);

  return latest.unreadWhenRendered === unreadWhenRendered ? latest.unread : unreadWhenRendered;
}

export function Bell({ unreadWhenRendered }: { unreadWhenRendered: number }): ReactNode {
  const t = useTranslations("notifications.bell");
  const unread = useUnread(unreadWhenRendered);
  const count = unread > MOST_SHOWN ? `${MOST_SHOWN}+` : String(unread);
  return (
    <LinkButton
      href="/notifications"
      variant="ghost"
      size="icon"
      className="relative"
      aria-label={unread > 0 ? t("unread", { count }) : t("noneUnread")}
    >
      <BellIcon className="size-4.5" />
      {unread > 0 && (
        <span className="absolute top-0 right-0 min-w-4 rounded-full bg-accent-solid px-1 text-[0.625rem]/4 font-semibold text-on-solid sm:-top-1 sm:-right-1">
          {count}
        </span>
      )}
    </LinkButton>
  );
}
