"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { useId, useRef, useState, type FocusEvent, type ReactNode } from "react";
import { Button } from "./button";
import { Check, Copy } from "./icons";

interface CopyFieldProps {
  label: string;
  value: string;
  hint?: ReactNode;
  /** Shows the whole value on this many lines, for one that people read or type. */
  rows?: number;
  /** More buttons, beside Copy. */
  actions?: ReactNode;
}

export function CopyField({ label, value, hint, rows, actions }: CopyFieldProps): ReactNode {
  const t = useTranslations("common");
  const id = useId();
  const input = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const [copiedValue, setCopiedValue] = useState<string>();

  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
    } catch {
      // A portal on plain HTTP has no clipboard API.
      if (!document.execCommand("copy")) return;
    }
    setCopiedValue(value);
  }

  const control = {
    id,
    value,
    readOnly: true,
    "aria-describedby": hint ? `${id}-hint` : undefined,
    onFocus: (event: FocusEvent<HTMLInputElement | HTMLTextAreaElement>) => event.target.select(),
  };
  return (
    <div className="flex min-w-0 flex-col gap-1.5 text-left">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <div className={clsx("flex gap-2", rows && "flex-wrap")}>
        {rows ? (
          <textarea
            ref={input}
            rows={rows}
            className="control field-sizing-content resize-none py-2 font-mono"
            {...control}
          />
        ) : (
          <input ref={input} className="control font-mono" {...control} />
        )}
        <Button className="shrink-0" onClick={copy}>
          {copiedValue === value ? <Check /> : <Copy />}
          <span aria-live="polite">{t(copiedValue === value ? "copied" : "copy")}</span>
        </Button>
        {actions}
      </div>
      {hint && (
        <p id={`${id}-hint`} className="text-[0.8125rem] text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}
