"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Eye, EyeOff } from "@/components/ui/icons";
import { Field, type FieldProps } from "./field";

interface PasswordFieldProps extends FieldProps {
  autoComplete: "current-password" | "new-password" | "off";
  /** Tells a password manager whose password this is. */
  signInName?: string;
}

/** A password that can be revealed, so that nobody has to type it twice. */
export function PasswordField({
  autoComplete,
  signInName,
  ...field
}: PasswordFieldProps): ReactNode {
  const t = useTranslations("common.form");
  const [isRevealed, setRevealed] = useState(false);
  return (
    <Field {...field}>
      {(control) => (
        <div className="relative">
          {signInName && <input hidden readOnly autoComplete="username" value={signInName} />}
          <input
            type={isRevealed ? "text" : "password"}
            autoComplete={autoComplete}
            autoCapitalize="none"
            spellCheck={false}
            className="control pr-11"
            {...control}
          />
          <Button
            variant="ghost"
            size="icon"
            aria-label={t("reveal")}
            aria-pressed={isRevealed}
            onClick={() => setRevealed(!isRevealed)}
            className="absolute top-0.5 right-0.5"
          >
            {isRevealed ? <EyeOff /> : <Eye />}
          </Button>
        </div>
      )}
    </Field>
  );
}
