import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Code } from "@/components/ui/code";
import { DescriptionList } from "@/components/ui/description-list";
import { Disclosure } from "@/components/ui/disclosure";
import { Page } from "@/components/ui/page";
import type { MailStatus } from "@/lib/forms/deliveries";
import { formatsFor } from "@/lib/i18n/format";
import { readMailStatus } from "@/lib/mail/status";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { PauseAlert } from "./pause-alert";
import { TestMail } from "./test-mail";

const EXAMPLE = `SMTP_URL=smtps://user:password@mail.example.com
SMTP_FROM="Acme HR <hr@example.com>"
COUNTERSIGN_URL=https://hr.example.com`;

const MICROSOFT_EXAMPLE = `SMTP_URL=smtp://smtp.office365.com:587
SMTP_FROM=hr@example.com
SMTP_OAUTH_TENANT_ID=…
SMTP_OAUTH_CLIENT_ID=…
SMTP_OAUTH_CLIENT_SECRET=…`;

const GMAIL_EXAMPLE = `SMTP_URL=smtps://smtp.gmail.com
SMTP_FROM=hr@example.com
SMTP_OAUTH_CLIENT_ID=…
SMTP_OAUTH_CLIENT_SECRET=…
SMTP_OAUTH_REFRESH_TOKEN=…`;

const SERVICE_ACCOUNT_EXAMPLE = "SMTP_OAUTH_KEY_FILE=/path/to/key.json";

function StateBadge({ status: { isConfigured, pause } }: { status: MailStatus }): ReactNode {
  const t = useTranslations("mail.page");
  if (!isConfigured) return <Badge tone="warning">{t("off")}</Badge>;
  if (!pause) return <Badge tone="success">{t("on")}</Badge>;
  if (pause.isPartial) return <Badge tone="warning">{t("partlyPaused")}</Badge>;
  return <Badge tone="danger">{t("paused")}</Badge>;
}

export const generateMetadata = pageTitle("settingsMenu.mail.title");

export default async function MailPage(): Promise<ReactNode> {
  const actor = await currentActor();
  const status = await orErrorPage(readMailStatus(actor));
  const t = await getTranslations("mail.page");
  const format = formatsFor(actor);
  const badge = <StateBadge status={status} />;
  const tested = status.testedAt ? format.instant(status.testedAt) : t("never");

  return (
    <Page title={t("title")} description={t("description")} badge={badge} width="narrow">
      {status.pause && (
        <>
          <PauseAlert pause={status.pause} format={format} linkTo="deliveries" />
          <AutoRefresh seconds={status.pause.nextProbeAt ? 15 : 2} />
        </>
      )}
      {status.isConfigured ? (
        <Card title={t("inUse")}>
          <DescriptionList
            items={[
              { term: t("server"), value: status.server ?? t("unreadable") },
              { term: t("login"), value: t(`logins.${status.login}`) },
              { term: t("sender"), value: `${status.senderName} <${status.sender}>` },
              { term: t("links"), value: status.linksBeginWith },
              { term: t("tested"), value: tested },
            ]}
          />
          <TestMail />
        </Card>
      ) : (
        <Alert title={t("worksWithout")}>{t("copyLinks")}</Alert>
      )}
      <Card title={t("howTo")} description={t("setVariables")}>
        <Code>{EXAMPLE}</Code>
        <Disclosure summary={t("microsoft")}>
          <Code>{MICROSOFT_EXAMPLE}</Code>
        </Disclosure>
        <Disclosure summary={t("gmail")}>
          <Code>{GMAIL_EXAMPLE}</Code>
          <p className="text-muted">{t("serviceAccount")}</p>
          <Code>{SERVICE_ACCOUNT_EXAMPLE}</Code>
        </Disclosure>
      </Card>
    </Page>
  );
}
