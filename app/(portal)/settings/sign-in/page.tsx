import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import {
  ActionButton,
  Form,
  FormActions,
  PasswordField,
  RadioField,
  SubmitButton,
  TextField,
} from "@/components/form";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { CopyField } from "@/components/ui/copy-field";
import { Disclosure } from "@/components/ui/disclosure";
import { Grid, Row } from "@/components/ui/layout";
import { Page } from "@/components/ui/page";
import { viewSignInSettings, type SignInSettings } from "@/lib/auth/provider-settings";
import { getSecondFactorPolicy } from "@/lib/auth/second-factor-policy";
import { SECOND_FACTOR_AUDIENCES, type SecondFactorPolicy } from "@/lib/forms/account";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { connect, disconnect, savePolicy, setPasswords, unbindAll } from "./actions";

export const generateMetadata = pageTitle("settingsMenu.signIn.title");

const ISSUERS = {
  "Microsoft Entra ID": "https://login.microsoftonline.com/TENANT-ID/v2.0",
  Google: "https://accounts.google.com",
  Okta: "https://COMPANY.okta.com",
  Keycloak: "https://HOST/realms/REALM",
};

function IssuerExamples(): ReactNode {
  const t = useTranslations("auth.settings");
  return (
    <Disclosure summary={t("issuerExamples")}>
      <dl className="flex flex-col gap-2">
        {Object.entries(ISSUERS).map(([name, issuer]) => (
          <div key={name}>
            <dt className="font-medium">{name}</dt>
            <dd className="font-mono text-xs wrap-anywhere text-muted">{issuer}</dd>
          </div>
        ))}
      </dl>
      <p className="text-muted">{t("entraClaims")}</p>
    </Disclosure>
  );
}

function UnlinkEveryone(): ReactNode {
  const t = useTranslations("auth.settings");
  return (
    <Row className="justify-between border-t pt-4">
      <p className="grow basis-64 text-muted">{t("linked")}</p>
      <ActionButton
        action={unbindAll}
        variant="danger"
        confirm={{ title: t("unlinkTitle"), description: t("unlinkDescription") }}
      >
        {t("unlink")}
      </ActionButton>
    </Row>
  );
}

function ProviderCard({ provider, redirectUri }: SignInSettings): ReactNode {
  const t = useTranslations("auth.settings");
  const remove = provider && (
    <ActionButton
      action={disconnect}
      variant="danger"
      size="sm"
      confirm={{ title: t("removeTitle"), description: t("removeDescription") }}
    >
      {t("remove")}
    </ActionButton>
  );
  return (
    <Card title={t("sso")} description={t("ssoDescription")} actions={remove}>
      <CopyField label={t("redirectUri")} value={redirectUri} hint={t("redirectUriHint")} />
      <Form action={connect} key={JSON.stringify(provider)}>
        <TextField
          name="name"
          label={t("name")}
          hint={t("nameHint")}
          defaultValue={provider?.name}
        />
        <TextField
          name="issuer"
          type="url"
          label={t("issuer")}
          hint={t("issuerHint")}
          defaultValue={provider?.issuer}
        />
        <IssuerExamples />
        <Grid>
          <TextField
            name="clientId"
            label={t("clientId")}
            autoComplete="off"
            defaultValue={provider?.clientId}
          />
          <PasswordField
            name="clientSecret"
            label={t("clientSecret")}
            hint={provider && t("clientSecretHint")}
            autoComplete="new-password"
          />
        </Grid>
        <FormActions>
          <SubmitButton>{t("save")}</SubmitButton>
        </FormActions>
      </Form>
      {provider && <UnlinkEveryone />}
    </Card>
  );
}

function PasswordsCard({ passwords, provider }: SignInSettings): ReactNode {
  const t = useTranslations("auth");
  const state = passwords ? "on" : "off";
  const confirm = { title: t("settings.offTitle"), description: t("settings.wayBack") };
  return (
    <Card
      title={t("settings.passwords")}
      actions={<Badge tone={passwords ? "success" : "neutral"}>{t(`settings.${state}`)}</Badge>}
    >
      {provider?.proven ? (
        <Row className="justify-between">
          <p className="grow basis-64 text-muted">{t("settings.wayBack")}</p>
          <ActionButton
            action={setPasswords}
            values={{ passwords: !passwords }}
            confirm={passwords ? confirm : undefined}
          >
            {t(passwords ? "settings.switchOff" : "settings.switchOn")}
          </ActionButton>
        </Row>
      ) : (
        <Alert tone="neutral">{t("sso.unproven")}</Alert>
      )}
    </Card>
  );
}

function SecondFactorCard({ requiredFor }: SecondFactorPolicy): ReactNode {
  const t = useTranslations("auth");
  const options = SECOND_FACTOR_AUDIENCES.map((value) => ({
    value,
    label: t(`settings.audiences.${value}`),
  }));
  return (
    <Card title={t("secondFactor.title")} description={t("settings.policyDescription")}>
      <Form action={savePolicy}>
        <RadioField
          name="requiredFor"
          label={t("settings.requiredFor")}
          hint={t("settings.requiredForHint")}
          options={options}
          defaultValue={requiredFor}
        />
        <FormActions>
          <SubmitButton>{t("settings.savePolicy")}</SubmitButton>
        </FormActions>
      </Form>
    </Card>
  );
}

export default async function SignInSettingsPage(): Promise<ReactNode> {
  const actor = await currentActor();
  const settings = await orErrorPage(viewSignInSettings(actor));
  const policy = await orErrorPage(getSecondFactorPolicy(actor));
  const t = await getTranslations("settingsMenu.signIn");
  return (
    <Page title={t("title")} description={t("description")} width="narrow">
      <ProviderCard {...settings} />
      <PasswordsCard {...settings} />
      {settings.passwords && <SecondFactorCard {...policy} />}
    </Page>
  );
}
