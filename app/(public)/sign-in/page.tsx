import { redirect } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Panel } from "@/app/(public)/panel";
import { PasswordField, SubmitButton, TextField } from "@/components/form";
import { CodeField } from "@/components/second-factor/fields";
import { Alert } from "@/components/ui/alert";
import { KeyRound } from "@/components/ui/icons";
import { TextLink } from "@/components/ui/link";
import { listDemoAccounts } from "@/lib/auth/demo";
import { readSignInMethods } from "@/lib/auth/methods";
import { safePath } from "@/lib/auth/origin";
import { PROVIDER_ERRORS } from "@/lib/auth/provider-sign-in";
import { findCompany } from "@/lib/company/company";
import { configuredOrigin } from "@/lib/core/portal-url";
import { orErrorPage, pageTitle } from "@/lib/web";
import { findActor } from "@/lib/web/actor";
import type { SearchParams } from "@/lib/web/address";
import { DemoAccounts } from "./demo-accounts";
import { SignInForm, WhenCodeIsNeeded } from "./sign-in-form";

export const generateMetadata = pageTitle("auth.signIn.title");

export default async function SignInPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const query = await props.searchParams;
  const next = safePath(query.next);
  if (await orErrorPage(findActor())) redirect(next);
  const company = await orErrorPage(findCompany());
  if (!company) redirect("/setup");

  const { passwords, provider } = await orErrorPage(readSignInMethods(company));
  const demoAccounts = await orErrorPage(listDemoAccounts(company));
  const isDemo = demoAccounts.length > 0;
  const t = await getTranslations("auth");
  const error = PROVIDER_ERRORS.find((known) => known === query.error) ?? "failed";

  return (
    <Panel
      title={t("signIn.heading", { company: company.name })}
      description={isDemo && t("demo.description")}
    >
      {query.error && <Alert role="alert" tone="danger" title={t(`sso.errors.${error}`)} />}
      {isDemo && <DemoAccounts accounts={demoAccounts} next={next} />}
      {provider && (
        <SignInForm method="oidc" next={next} home={configuredOrigin()}>
          <SubmitButton variant={passwords ? "secondary" : "primary"}>
            <KeyRound />
            {t("sso.continue", { name: provider.name })}
          </SubmitButton>
        </SignInForm>
      )}
      {passwords && (isDemo || provider) && (
        <p className="flex items-center gap-3 text-xs text-muted before:grow before:border-t after:grow after:border-t">
          {t("signIn.or")}
        </p>
      )}
      {passwords && (
        <SignInForm method="password" next={next}>
          <TextField
            name="email"
            label={t("signInName")}
            autoComplete="username"
            autoCapitalize="none"
            spellCheck={false}
          />
          <PasswordField
            name="password"
            label={t("password.label")}
            autoComplete="current-password"
          />
          <WhenCodeIsNeeded>
            <CodeField autoFocus />
          </WhenCodeIsNeeded>
          <SubmitButton>{t("signIn.title")}</SubmitButton>
          <TextLink href="/forgot-password" className="self-center py-0.5">
            {t("forgot.link")}
          </TextLink>
        </SignInForm>
      )}
    </Panel>
  );
}
