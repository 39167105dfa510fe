import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PasswordField, TextField } from "@/components/form";

interface CodeFieldProps {
  /** While an app is being set up, a recovery code would prove nothing. */
  appOnly?: boolean;
  autoFocus?: boolean;
}

/** It has no length limit, which would cut short a code that is pasted with spaces. */
export function CodeField({ appOnly, autoFocus }: CodeFieldProps): ReactNode {
  const t = useTranslations("auth.secondFactor");
  return (
    <TextField
      name="code"
      label={t("code")}
      hint={t(appOnly ? "appCodeHint" : "codeHint")}
      autoComplete="one-time-code"
      inputMode="numeric"
      spellCheck={false}
      autoFocus={autoFocus}
    />
  );
}

/** What someone gives to change their second factor: the password, and a code if they have one. */
export function ProofFields({
  signInName,
  withCode,
}: {
  signInName: string;
  withCode?: boolean;
}): ReactNode {
  const t = useTranslations("auth.password");
  return (
    <>
      <PasswordField
        name="currentPassword"
        label={t("current")}
        autoComplete="current-password"
        signInName={signInName}
      />
      {withCode && <CodeField />}
    </>
  );
}
