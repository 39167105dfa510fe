import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { OperationReference } from "@/components/api-reference/operation";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Code } from "@/components/ui/code";
import { DownloadButton } from "@/components/ui/download";
import { Download } from "@/components/ui/icons";
import { Stack } from "@/components/ui/layout";
import { Page } from "@/components/ui/page";
import { tagOf } from "@/lib/api/openapi";
import { OPERATIONS } from "@/lib/api/operations";
import { groupBy } from "@/lib/base/group";
import { portalUrl } from "@/lib/core/portal-url";
import { STATUS_BY_CODE } from "@/lib/refusal";
import { currentActor, pageTitle } from "@/lib/web";

export const generateMetadata = pageTitle("api.reference.title");

export default async function ApiReferencePage(): Promise<ReactNode> {
  await currentActor();
  const t = await getTranslations("api.reference");
  const codes = Object.entries(STATUS_BY_CODE).map(([code, status]) => `${status} ${code}`);
  const actions = (
    <>
      <LinkButton href="/account/tokens">{t("tokens")}</LinkButton>
      <DownloadButton href="/api/v1/openapi.json">
        <Download />
        {t("download")}
      </DownloadButton>
    </>
  );
  return (
    <Page title={t("title")} description={t("description")} actions={actions}>
      <Card title={t("start")}>
        <Code>{`curl -H "Authorization: Bearer $TOKEN" ${portalUrl("/api/v1/me")}`}</Code>
        <p>{t("errors")}</p>
        <Code>{codes.join("\n")}</Code>
      </Card>
      {[...groupBy(OPERATIONS, tagOf)].map(([tag, operations]) => (
        <Card key={tag} title={`/${tag}`}>
          <Stack gap="sm">
            {operations.map((operation) => (
              <OperationReference key={operation.method + operation.path} operation={operation} />
            ))}
          </Stack>
        </Card>
      ))}
    </Page>
  );
}
