import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentActor, orErrorPage, titled } from "@/app/_server";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Code } from "@/components/ui/code";
import { DescriptionList } from "@/components/ui/description-list";
import { Page } from "@/components/ui/page";
import { formatsFor } from "@/lib/i18n/format";
import { readMailStatus } from "@/lib/mail/check";
import { TestMail } from "./test-mail";

const EXAMPLE = `SMTP_URL=smtps://user:password@mail.example.com
SMTP_FROM=hr@example.com
COUNTERSIGN_URL=https://hr.example.com`;

export const generateMetadata = titled("nav.settings.mail.title");

export default async function MailPage(): Promise<ReactNode> {
  const actor = await currentActor();
  const status = await orErrorPage(readMailStatus(actor));
  const t = await getTranslations("mail.page");
  const badge = status.isConfigured ? (
    <Badge tone="success">{t("on")}</Badge>
  ) : (
    <Badge tone="warning">{t("off")}</Badge>
  );
  const tested = status.testedAt ? formatsFor(actor).instant(status.testedAt) : t("never");

  return (
    <Page title={t("title")} description={t("description")} badge={badge} width="narrow">
      {status.isConfigured ? (
        <Card title={t("inUse")}>
          <DescriptionList
            items={[
              { term: t("server"), value: status.server ?? t("unreadable") },
              { term: t("sender"), value: status.sender },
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
      </Card>
    </Page>
  );
}
