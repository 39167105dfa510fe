import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { List, ListItem } from "@/components/ui/list";
import { Page } from "@/components/ui/page";
import { requireHr } from "@/lib/core/actor";
import { describePolicy } from "@/lib/leave/describe-policy";
import { listLeaveTypes } from "@/lib/leave/types";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { PresetsCard } from "./presets-card";

export const generateMetadata = pageTitle("leave.settings.title");

export default async function LeaveSettingsPage(): Promise<ReactNode> {
  const actor = await currentActor();
  await orErrorPage(() => requireHr(actor));
  const types = await orErrorPage(listLeaveTypes(actor));
  const t = await getTranslations("leave.settings");
  const annual = types.find(({ code }) => code === "annual");
  const add = (
    <LinkButton variant="primary" href="/settings/leave/new">
      {t("add")}
    </LinkButton>
  );
  return (
    <Page title={t("title")} description={t("description")} actions={add}>
      <Card flush>
        <List>
          {types.map((type) => (
            <ListItem
              key={type.code}
              href={`/settings/leave/types/${type.code}`}
              title={type.name}
              description={describePolicy(actor.locale, type).join(" ")}
              trailing={!type.offered && <Badge>{t("notOffered")}</Badge>}
            />
          ))}
        </List>
      </Card>
      {annual && <PresetsCard yearStart={annual.yearStart} />}
    </Page>
  );
}
