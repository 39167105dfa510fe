import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { useFormat } from "@/components/i18n/use-format";
import { Alert } from "@/components/ui/alert";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Card } from "@/components/ui/card";
import { Link2 } from "@/components/ui/icons";
import { Stack } from "@/components/ui/layout";
import { TextLink } from "@/components/ui/link";
import { viewSignIn } from "@/lib/auth/manage-sign-in";
import type { SignInView } from "@/lib/forms/account";
import { readPersonMailStatus, type PersonMailStatus } from "@/lib/mail/status";
import { linkPurpose } from "@/lib/organisation/account-link";
import { mayManageAccount } from "@/lib/people/rights";
import { orErrorPage } from "@/lib/web";
import { copyLink, resetFactor, unbind } from "../actions";
import type { PersonCardProps } from "./card-props";

function SecondFactor({ actor, person }: PersonCardProps): ReactNode {
  const t = useTranslations("people.access.secondFactor");
  const mayReset = actor.role === "admin" && String(actor.id) !== person.id;
  return (
    <Stack gap="sm" className="items-start border-t pt-4">
      <p className="text-muted">{t(mayReset ? "state" : "stateForOthers")}</p>
      {mayReset && (
        <ActionButton
          variant="danger"
          action={resetFactor.bind(null, person.id)}
          confirm={{ title: t("title", { name: person.name }), description: t("description") }}
        >
          {t("reset")}
        </ActionButton>
      )}
    </Stack>
  );
}

function ProviderBinding(
  props: PersonCardProps & NonNullable<SignInView["providerBinding"]>,
): ReactNode {
  const { actor, person, issuer, boundAt } = props;
  const t = useTranslations("people.access.binding");
  const format = useFormat();
  return (
    <Stack gap="sm" className="items-start border-t pt-4">
      <p className="text-muted wrap-anywhere">
        {t("state", { provider: new URL(issuer).host, when: format.instant(boundAt) })}
      </p>
      {actor.role === "admin" && (
        <ActionButton
          variant="danger"
          action={unbind.bind(null, person.id)}
          confirm={{ title: t("title", { name: person.name }), description: t("description") }}
        >
          {t("unlink")}
        </ActionButton>
      )}
    </Stack>
  );
}

function MailWarning({
  actor,
  person,
  mail,
}: PersonCardProps & { mail: PersonMailStatus }): ReactNode {
  const t = useTranslations("people.access.mail");
  if (mail.state === "off" || mail.state === "ok") return null;
  // HR comes here straight from adding the person, a moment before the mail server answers.
  if (mail.state === "sending") return <AutoRefresh seconds={2} />;

  if (mail.state === "refused") {
    const edit = <TextLink href={`/people/${person.id}/edit`}>{t("refused.correct")}</TextLink>;
    return (
      <Alert tone="danger" title={t("refused.title")} actions={edit}>
        <p className="wrap-anywhere">{t("refused.description", { reply: mail.reply })}</p>
      </Alert>
    );
  }
  const deliveries = actor.role === "admin" && (
    <TextLink href="/settings/deliveries">{t("deliveries")}</TextLink>
  );
  return (
    <Alert tone="warning" title={t(`${mail.state}.title`)} actions={deliveries}>
      {t(`${mail.state}.description`)}
    </Alert>
  );
}

export async function AccessCard(shown: PersonCardProps): Promise<ReactNode> {
  const { actor, person } = shown;
  const t = await getTranslations("people");
  if (!mayManageAccount(actor, person)) {
    return (
      <Card title={t("access.title")}>
        <p className="text-muted">{t("access.adminOnly")}</p>
      </Card>
    );
  }

  const purpose = await orErrorPage(linkPurpose(actor, BigInt(person.id)));
  const { secondFactor, providerBinding } = await orErrorPage(viewSignIn(actor, BigInt(person.id)));
  const mail = await orErrorPage(readPersonMailStatus(actor, BigInt(person.id)));
  return (
    <Card title={t("access.title")}>
      <MailWarning {...shown} mail={mail} />
      <p className="text-muted">
        {purpose === "invitation" && !person.email
          ? t("access.withoutEmail", { number: person.employeeNumber ?? "" })
          : t(`access.${purpose}.state`, { mail: mail.state })}
      </p>
      <ActionButton action={copyLink.bind(null, person.id)}>
        <Link2 />
        {t(`access.${purpose}.get`)}
      </ActionButton>
      {secondFactor && <SecondFactor {...shown} />}
      {providerBinding && <ProviderBinding {...shown} {...providerBinding} />}
    </Card>
  );
}
