import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import {
  ActionButton,
  Form,
  FormActions,
  PasswordField,
  SegmentedField,
  SubmitButton,
} from "@/components/form";
import { PersonLabel } from "@/components/ui/avatar";
import { Card } from "@/components/ui/card";
import { TextLink } from "@/components/ui/link";
import { viewOwnAccount, type OwnAccount } from "@/lib/auth/own-account";
import { MIN_PASSWORD_LENGTH } from "@/lib/forms/account";
import { LANGUAGE_NAMES, LOCALES } from "@/lib/i18n/locales";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { currentTheme, THEMES } from "@/lib/web/theme";
import { endAllSessions, savePassword, savePreferences } from "./actions";
import { SecondFactorCard } from "./second-factor-card";

export const generateMetadata = pageTitle("auth.account.title");

function PasswordCard({ signInName, hasEmail, password }: OwnAccount): ReactNode {
  const t = useTranslations("auth");
  if (password === "off")
    return <Card title={t("password.label")} description={t("passwordsOff")} />;
  if (password === "unset") {
    if (!hasEmail) return <Card title={t("password.label")} description={t("password.askHr")} />;
    const ask = <TextLink href="/forgot-password">{t("password.askForLink")}</TextLink>;
    return <Card title={t("password.label")} description={t("password.unset")} actions={ask} />;
  }
  return (
    <Card title={t("password.label")} description={t("password.description")}>
      <Form action={savePassword} resetOnSuccess className="max-w-sm">
        <PasswordField
          name="currentPassword"
          label={t("password.current")}
          autoComplete="current-password"
          signInName={signInName}
        />
        <PasswordField
          name="password"
          label={t("password.new")}
          hint={t("password.hint", { minimum: MIN_PASSWORD_LENGTH })}
          autoComplete="new-password"
        />
        <FormActions>
          <SubmitButton>{t("password.change")}</SubmitButton>
        </FormActions>
      </Form>
    </Card>
  );
}

export default async function AccountPage(): Promise<ReactNode> {
  const actor = await currentActor();
  const account = await orErrorPage(viewOwnAccount(actor));
  const t = await getTranslations("auth.account");
  return (
    <>
      <PersonLabel name={actor.name} detail={account.signInName} />
      <Card title={t("preferences")}>
        <Form action={savePreferences}>
          <SegmentedField
            name="locale"
            label={t("language")}
            hint={t("languageHint")}
            defaultValue={actor.locale}
            options={LOCALES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
          />
          <SegmentedField
            name="theme"
            label={t("theme")}
            hint={t("themeHint")}
            defaultValue={await currentTheme()}
            options={THEMES.map((value) => ({ value, label: t(`themes.${value}`) }))}
          />
          <FormActions>
            <SubmitButton>{t("save")}</SubmitButton>
          </FormActions>
        </Form>
      </Card>
      <PasswordCard {...account} />
      <SecondFactorCard {...account} />
      <Card
        title={t("sessions")}
        description={t("sessionsDescription")}
        actions={<ActionButton action={endAllSessions}>{t("signOutEverywhere")}</ActionButton>}
      />
    </>
  );
}
