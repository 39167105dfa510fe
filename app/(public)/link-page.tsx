import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Form, HiddenField, PasswordField, SubmitButton } from "@/components/form";
import { CodeField } from "@/components/second-factor/fields";
import { LinkButton } from "@/components/ui/button";
import { viewLink } from "@/lib/auth/change-password";
import type { LinkPurpose } from "@/lib/auth/links";
import { readSignInMethods } from "@/lib/auth/methods";
import { loadCompany } from "@/lib/company/company";
import { MIN_PASSWORD_LENGTH } from "@/lib/forms/account";
import { orErrorPage } from "@/lib/web";
import { setPassword } from "./actions";
import { Panel } from "./panel";

export interface LinkPageProps {
  params: Promise<{ token: string }>;
}

/** Where an invitation or a reset link leads. */
export async function LinkPage(
  props: LinkPageProps & { purpose: LinkPurpose },
): Promise<ReactNode> {
  const { token } = await props.params;
  const t = await getTranslations("auth");
  const holder = await orErrorPage(viewLink(token));
  if (!holder) {
    return (
      <Panel title={t("link.spent")} description={t("link.spentDescription")}>
        <LinkButton href="/sign-in">{t("backToSignIn")}</LinkButton>
      </Panel>
    );
  }

  const company = await orErrorPage(loadCompany());
  const title = t(`link.${props.purpose}`, { company: company.name });
  if (!(await orErrorPage(readSignInMethods(company))).passwords) {
    return (
      <Panel title={title} description={t("passwordsOff")}>
        <LinkButton href="/sign-in" variant="primary">
          {t("signIn.title")}
        </LinkButton>
      </Panel>
    );
  }
  const { name, signInName, needsCode } = holder;
  return (
    <Panel title={title} description={t("link.description", { name, email: signInName })}>
      <Form action={setPassword}>
        <HiddenField name="token" value={token} />
        <PasswordField
          name="password"
          label={t("password.new")}
          hint={t("password.hint", { minimum: MIN_PASSWORD_LENGTH })}
          autoComplete="new-password"
          signInName={signInName}
        />
        {needsCode && <CodeField />}
        <SubmitButton>{t("link.submit")}</SubmitButton>
      </Form>
    </Panel>
  );
}
