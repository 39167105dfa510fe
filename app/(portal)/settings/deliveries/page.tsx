import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { formatsFor } from "@/lib/i18n/format";
import { readMailPause } from "@/lib/mail/status";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, type SearchParams } from "@/lib/web/address";
import { listFailures } from "@/lib/worker/failures";
import { PauseAlert } from "../mail/pause-alert";
import { retryAll } from "./actions";
import { FailuresTable } from "./failures-table";

export const generateMetadata = pageTitle("settingsMenu.deliveries.title");

export default async function DeliveriesPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const { cursor } = cleanQuery(await props.searchParams);
  const { items, nextCursor } = await orErrorPage(listFailures(actor, { cursor }));
  const pause = await orErrorPage(readMailPause(actor));
  const format = formatsFor(actor);
  const t = await getTranslations("deliveries.page");
  // During a pause, the button in its alert does the same.
  const actions = items.length > 0 && !pause && (
    <ActionButton action={retryAll}>{t("retryAll")}</ActionButton>
  );
  return (
    <Page title={t("title")} description={t("description")} actions={actions}>
      {pause && <PauseAlert pause={pause} format={format} linkTo="settings" />}
      <Card flush>
        <FailuresTable rows={items} format={format} />
      </Card>
      <Pager path="/settings/deliveries" query={{ cursor }} nextCursor={nextCursor} />
      <AutoRefresh seconds={items.some((item) => item.state === "due") ? 2 : 15} />
    </Page>
  );
}
