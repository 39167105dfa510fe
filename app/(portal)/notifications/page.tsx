import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { NotificationLink } from "@/components/notifications/notification-link";
import { Badge } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Bell, CheckCheck } from "@/components/ui/icons";
import { List, ListItem } from "@/components/ui/list";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import { formatsFor } from "@/lib/i18n/format";
import { countUnread, listNotifications } from "@/lib/notifications/inbox";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, type SearchParams } from "@/lib/web/address";
import { readAll } from "./actions";

export const generateMetadata = pageTitle("nav.pages.notifications");

export default async function NotificationsPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const query = cleanQuery(await props.searchParams);
  const view = query.view === "unread" ? "unread" : "all";
  const [{ items, nextCursor }, unread] = await orErrorPage(
    Promise.all([listNotifications(actor, { view, cursor: query.cursor }), countUnread(actor)]),
  );
  const t = await getTranslations("notifications.page");
  const format = formatsFor(actor);

  const actions = (
    <>
      {unread > 0 && (
        <ActionButton action={readAll} values={{ upTo: query.cursor ? undefined : items[0]?.id }}>
          <CheckCheck />
          {t("readAll")}
        </ActionButton>
      )}
      <LinkButton href="/account/notifications">{t("preferences")}</LinkButton>
    </>
  );
  return (
    <Page title={t("title")} actions={actions}>
      <Tabs
        label={t("views")}
        tabs={[
          { href: "/notifications", label: t("all.tab"), current: view === "all" },
          {
            href: "/notifications?view=unread",
            label: t("unread.tab"),
            current: view === "unread",
          },
        ]}
      />
      <Card flush>
        {items.length === 0 ? (
          <EmptyState icon={Bell} title={t(`${view}.none`)} description={t("whatArrives")} />
        ) : (
          <List>
            {items.map((notification) => (
              <ListItem
                key={notification.id}
                title={<NotificationLink notification={notification} />}
                description={format.instant(notification.createdAt)}
                trailing={!notification.isRead && <Badge tone="info">{t("new")}</Badge>}
              />
            ))}
          </List>
        )}
      </Card>
      <Pager path="/notifications" query={query} nextCursor={nextCursor} />
    </Page>
  );
}
