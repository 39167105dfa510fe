"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { callApi } from "@/components/api";
import { Link } from "@/components/ui/link";
import type { NotificationView } from "@/lib/forms/notifications";
import { READ_EVENT } from "./bell";

/** Covers its row. Following it marks the notification as read, without waiting for that. */
export function NotificationLink({ notification }: { notification: NotificationView }): ReactNode {
  const { id, text, link, isRead } = notification;

  function markRead(): void {
    if (isRead) return;
    callApi(`/notifications/${id}/read`, { method: "POST", keepalive: true }).then(
      () => document.dispatchEvent(new Event(READ_EVENT)),
      () => undefined,
    );
  }

  return (
    <Link
      href={link}
      onClick={markRead}
      onAuxClick={(event) => event.button === 1 && markRead()}
      className={clsx("covering-link hover:underline", isRead && "font-normal")}
    >
      {text}
    </Link>
  );
}
