import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Archive, ChevronRight, Plus } from "@/components/ui/icons";
import { List, ListItem } from "@/components/ui/list";
import { Page } from "@/components/ui/page";
import { listForms } from "@/lib/company-forms/read";
import { requireHr } from "@/lib/core/actor";
import { FORM_TEMPLATES, TEMPLATE_CODES } from "@/lib/forms/company-forms/templates";
import { textIn } from "@/lib/i18n/local-text";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, type SearchParams } from "@/lib/web/address";

export const generateMetadata = pageTitle("builder.title");

export default async function FormsPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  await orErrorPage(() => requireHr(actor));
  const forms = await orErrorPage(listForms(actor));
  const query = cleanQuery(await props.searchParams);
  const published = forms.find(({ code }) => code === query.published);
  const t = await getTranslations("builder");

  return (
    <Page
      title={t("title")}
      description={t("description")}
      actions={
        <LinkButton href="/settings/forms/new" variant="primary">
          <Plus />
          {t("new")}
        </LinkButton>
      }
    >
      {published && (
        <Alert
          tone="success"
          title={t("published", {
            name: textIn(actor.locale, published.name),
            version: published.version,
          })}
          actions={
            <LinkButton href={`/settings/routes/${published.code}`}>{t("route")}</LinkButton>
          }
        >
          {t(published.version === 1 ? "firstHint" : "laterHint")}
        </Alert>
      )}
      <Card flush className="overflow-clip">
        {forms.length === 0 ? (
          <EmptyState title={t("none")} description={t("noneHint")} />
        ) : (
          <List>
            {forms.map(({ code, name, version, fields, offeredTo, retired }) => (
              <ListItem
                key={code}
                href={`/settings/forms/edit/${code}`}
                title={textIn(actor.locale, name)}
                description={t("summary", { version, count: fields.length })}
                trailing={
                  <>
                    {offeredTo && <Badge>{t("forSome")}</Badge>}
                    {retired && <Badge icon={Archive}>{t("retired")}</Badge>}
                    <ChevronRight className="text-muted" />
                  </>
                }
              />
            ))}
          </List>
        )}
      </Card>
      <Card flush title={t("templates")} description={t("templatesHint")}>
        <List>
          {TEMPLATE_CODES.map((code) => (
            <ListItem
              key={code}
              href={`/settings/forms/new?template=${code}`}
              title={textIn(actor.locale, FORM_TEMPLATES[code].name)}
              description={textIn(actor.locale, FORM_TEMPLATES[code].description ?? "")}
              trailing={<ChevronRight className="text-muted" />}
            />
          ))}
        </List>
      </Card>
    </Page>
  );
}
