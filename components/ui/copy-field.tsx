"use client";

import { Check, Copy } from "lucide-react";
import { useTranslations } from "next-intl";
import { useId, useRef, useState, type ReactNode } from "react";
import { Button } from "./button";

interface CopyFieldProps {
  label: string;
  value: string;
  hint?: ReactNode;
}

export function CopyField({ label, value, hint }: CopyFieldProps): ReactNode {
  const t = useTranslations("common");
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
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

  return (
    <div className="flex min-w-0 flex-col gap-1.5 text-left">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <div className="flex gap-2">
        <input
          ref={input}
          id={id}
          readOnly
          value={value}
          aria-describedby={hint ? `${id}-hint` : undefined}
          onFocus={(event) => event.target.select()}
          className="control font-mono"
        />
        <Button className="shrink-0" onClick={copy}>
          {copiedValue === value ? <Check /> : <Copy />}
          <span aria-live="polite">{t(copiedValue === value ? "copied" : "copy")}</span>
        </Button>
      </div>
      {hint && (
        <p id={`${id}-hint`} className="text-[0.8125rem] text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}
