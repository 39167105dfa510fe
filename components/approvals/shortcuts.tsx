"use client";

import { useTranslations } from "next-intl";
import { useEffect, useEffectEvent, type ReactNode } from "react";
import { CheckboxField } from "@/components/form";
import { Dialog } from "@/components/ui/dialog";
import { Keyboard } from "@/components/ui/icons";

/** Apart from moving, a key presses or focuses the control whose `data-shortcut` names it. */
const SHORTCUTS = {
  j: "next",
  k: "previous",
  a: "approve",
  r: "reject",
  s: "return",
  c: "comment",
  x: "tick",
  "/": "search",
  "?": "help",
} as const;

// Speech input can set off single keys by accident, so they can be switched off (WCAG 2.1.4).
const SWITCHED_OFF = "countersign.shortcutsOff";
const TEXT_ENTRY = "input:not([type=checkbox]), textarea, select";

function isForShortcuts(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return false;
  if (event.target instanceof Element && event.target.closest(TEXT_ENTRY)) return false;
  return !document.querySelector("dialog[open]") && !localStorage.getItem(SWITCHED_OFF);
}

function useShortcuts(move: (step: 1 | -1) => void): void {
  const handleKey = useEffectEvent((event: KeyboardEvent) => {
    const shortcut = SHORTCUTS[event.key.toLowerCase() as keyof typeof SHORTCUTS];
    if (!shortcut || !isForShortcuts(event)) return;
    event.preventDefault();
    if (shortcut === "next" || shortcut === "previous") return move(shortcut === "next" ? 1 : -1);

    const control = document.querySelector<HTMLElement>(`[data-shortcut="${shortcut}"]`);
    if (!control || control.closest("[inert]")) return;
    control.focus();
    control.click();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => handleKey(event);
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, []);
}

function ShortcutList(): ReactNode {
  const t = useTranslations("dashboard.keys");
  return (
    <>
      <dl className="grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-2">
        {Object.entries(SHORTCUTS).map(([key, shortcut]) => (
          <div key={key} className="contents">
            <dt>
              <kbd className="block w-7 rounded-md border bg-subtle py-0.5 text-center font-sans font-medium uppercase">
                {key}
              </kbd>
            </dt>
            <dd>{t(shortcut)}</dd>
          </div>
        ))}
      </dl>
      <CheckboxField
        name="shortcuts"
        label={t("enabled")}
        defaultChecked={!localStorage.getItem(SWITCHED_OFF)}
        onChange={({ target }) => localStorage.setItem(SWITCHED_OFF, target.checked ? "" : "yes")}
      />
    </>
  );
}

/** Listens for the keys of the approvals page, and renders the button that lists them. */
export function Shortcuts({ move }: { move: (step: 1 | -1) => void }): ReactNode {
  const t = useTranslations("dashboard.keys");
  useShortcuts(move);
  return (
    <Dialog
      trigger={<Keyboard />}
      aria-label={t("title")}
      title={t("title")}
      variant="ghost"
      size="icon"
      className="max-sm:hidden"
      data-shortcut="help"
    >
      <ShortcutList />
    </Dialog>
  );
}
