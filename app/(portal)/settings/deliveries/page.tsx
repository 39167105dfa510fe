import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentActor, orErrorPage, titled } from "@/app/_server";
import { ActionButton } from "@/components/form";
import { cleanQuery, type SearchParams } from "@/components/ui/address";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { formatsFor } from "@/lib/i18n/format";
import { listFailing } from "@/lib/outbox/failing";
import { retryAll } from "./actions";
import { FailingTable } from "./failing-table";

export const generateMetadata = titled("nav.settings.deliveries.title");

export default async function DeliveriesPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const { cursor } = cleanQuery(await props.searchParams);
  const { items, nextCursor } = await orErrorPage(listFailing(actor, { cursor }));
  const t = await getTranslations("deliveries.page");
  const actions = items.length > 0 && (
    <ActionButton action={retryAll}>{t("retryAll")}</ActionButton>
  );
  return (
    <Page title={t("title")} description={t("description")} actions={actions}>
      <Card flush>
        <FailingTable rows={items} format={formatsFor(actor)} />
      </Card>
      <Pager path="/settings/deliveries" query={{ cursor }} nextCursor={nextCursor} />
      <AutoRefresh seconds={items.some((item) => item.state === "due") ? 2 : 15} />
    </Page>
  );
}
