import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentActor, orErrorPage, titled } from "@/app/_server";
import {
  ActionButton,
  Form,
  FormActions,
  PasswordField,
  SubmitButton,
  TextField,
} from "@/components/form";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { CopyField } from "@/components/ui/copy-field";
import { Grid, Row } from "@/components/ui/layout";
import { Page } from "@/components/ui/page";
import { viewSignInSettings, type SignInSettings } from "@/lib/auth/single-sign-on";
import { connect, disconnect, setPasswords } from "./actions";

export const generateMetadata = titled("nav.settings.signIn.title");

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

export default async function SignInSettingsPage(): Promise<ReactNode> {
  const settings = await orErrorPage(viewSignInSettings(await currentActor()));
  const t = await getTranslations("nav.settings.signIn");
  return (
    <Page title={t("title")} description={t("description")} width="narrow">
      <ProviderCard {...settings} />
      <PasswordsCard {...settings} />
    </Page>
  );
}
