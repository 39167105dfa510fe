import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { Webhook } from "@/components/ui/icons";
import { List, ListItem } from "@/components/ui/list";
import { Page } from "@/components/ui/page";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { listWebhooks } from "@/lib/webhooks/webhooks";
import { WebhookForm } from "./webhook-form";

export const generateMetadata = pageTitle("webhooks.title");

export default async function WebhooksPage(): Promise<ReactNode> {
  const webhooks = await orErrorPage(listWebhooks(await currentActor()));
  const t = await getTranslations("webhooks");
  const addButton = (
    <Dialog trigger={t("add")} title={t("add")} variant="primary">
      <WebhookForm />
    </Dialog>
  );
  return (
    <Page title={t("title")} description={t("description")} actions={addButton}>
      <Card flush>
        {webhooks.length === 0 ? (
          <EmptyState icon={Webhook} title={t("none")} description={t("addOne")} />
        ) : (
          <List>
            {webhooks.map(({ id, url, events }) => (
              <ListItem
                key={id}
                href={`/settings/webhooks/${id}`}
                title={url}
                description={t("eventCount", { count: events.length })}
              />
            ))}
          </List>
        )}
      </Card>
    </Page>
  );
}
