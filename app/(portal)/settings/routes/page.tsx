import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { ChevronRight, EyeOff } from "@/components/ui/icons";
import { List, ListItem } from "@/components/ui/list";
import { Page } from "@/components/ui/page";
import { listTypeSettings } from "@/lib/approvals/type-settings";
import { requireHr } from "@/lib/core/actor";
import type { RouteStep } from "@/lib/forms/route";
import { isConditional } from "@/lib/forms/route-condition";
import { typeName } from "@/lib/forms/type-names";
import { translate } from "@/lib/i18n/translate";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";

export const generateMetadata = pageTitle("routes.title");

export default async function RoutesPage(): Promise<ReactNode> {
  const actor = await currentActor();
  await orErrorPage(() => requireHr(actor));
  const types = await orErrorPage(listTypeSettings(actor));
  const t = await getTranslations();

  function describe(step: RouteStep): string {
    const name = t(`applications.approvers.${step.approver}`);
    return isConditional(step) ? t("routes.conditional", { step: name }) : name;
  }

  return (
    <Page title={t("routes.title")} description={t("routes.description")}>
      <Card flush>
        <List>
          {types.map(({ type, form, route, enabled, parallel }) => (
            <ListItem
              key={type}
              href={`/settings/routes/${type}`}
              title={translate(actor.locale, typeName({ type, form }))}
              description={route.map(describe).join(" → ")}
              trailing={
                <>
                  {parallel && <Badge>{t("routes.parallel")}</Badge>}
                  {!enabled && <Badge icon={EyeOff}>{t("routes.hidden")}</Badge>}
                  <ChevronRight className="text-muted" />
                </>
              }
            />
          ))}
        </List>
      </Card>
    </Page>
  );
}
