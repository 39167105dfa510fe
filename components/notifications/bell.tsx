"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { Bell as BellIcon } from "@/components/ui/icons";
import { shortCount, useLiveCount } from "@/components/use-live-count";

/** Dispatched on `document` when a notification has been marked as read. */
export const READ_EVENT = "notificationread";

const UNREAD = { path: "/notifications/count", field: "unread", changedOn: READ_EVENT };

export function Bell({ unreadWhenRendered }: { unreadWhenRendered: number }): ReactNode {
  const t = useTranslations("notifications.bell");
  const unread = useLiveCount(unreadWhenRendered, UNREAD);
  const count = shortCount(unread);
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
