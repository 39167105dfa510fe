"use client";

import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "./button";
import { X } from "./icons";
import { TONE_ICONS } from "./tone";

const EVENT = "countersign:toast";
const SUCCESS_SHOWN_MS = 8_000;

interface Toast {
  message: string;
  tone: "success" | "danger";
}

/** Says how something went, even when the control that did it has left the page. */
export function toast(message: string, tone: Toast["tone"] = "success"): void {
  window.dispatchEvent(new CustomEvent<Toast>(EVENT, { detail: { message, tone } }));
}

/** Shows the latest toast. A failure stays until it is dismissed. */
export function Toaster(): ReactNode {
  const t = useTranslations("common");
  const [shown, setShown] = useState<Toast>();

  useEffect(() => {
    const show = (event: Event): void => setShown((event as CustomEvent<Toast>).detail);
    window.addEventListener(EVENT, show);
    return () => window.removeEventListener(EVENT, show);
  }, []);

  useEffect(() => {
    if (shown?.tone !== "success") return;
    const timer = setTimeout(() => setShown(undefined), SUCCESS_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [shown]);

  const Icon = TONE_ICONS[shown?.tone ?? "success"];
  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-4 bottom-20 z-40 flex justify-center lg:bottom-6 print:hidden"
    >
      {shown && (
        <div
          role={shown.tone === "success" ? "status" : "alert"}
          className="flex max-w-lg items-center gap-2.5 rounded-lg border bg-surface py-1.5 pr-1.5 pl-3.5 font-medium shadow-overlay"
        >
          <Icon className={shown.tone === "success" ? "text-success" : "text-danger"} />
          <span className="min-w-0">{shown.message}</span>
          <Button
            variant="ghost"
            size="icon"
            aria-label={t("dismiss")}
            className="pointer-events-auto"
            onClick={() => setShown(undefined)}
          >
            <X />
          </Button>
        </div>
      )}
    </div>
  );
}
