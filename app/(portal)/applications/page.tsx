import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ApplicationList } from "@/components/applications/application-list";
import { StatusFilter, TypeFilter } from "@/components/applications/filter-fields";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar } from "@/components/ui/filter-bar";
import { FileText, Plus, SearchX } from "@/components/ui/icons";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { listApplications } from "@/lib/approvals/list";
import { readGlossary } from "@/lib/approvals/receipt";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, type SearchParams } from "@/lib/web/address";

const PAGE_SIZE = 25;

export const generateMetadata = pageTitle("forms.list.title");

export default async function MyApplicationsPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const { type, status, cursor } = cleanQuery(await props.searchParams);
  const query = { type, status, cursor };
  const [{ items, nextCursor }, glossary] = await orErrorPage(
    Promise.all([listApplications(actor, { ...query, limit: PAGE_SIZE }), readGlossary(actor)]),
  );
  const t = await getTranslations("forms");

  const empty =
    type || status ? (
      <EmptyState
        icon={SearchX}
        title={t("list.noMatchTitle")}
        description={t("list.noMatchHint")}
      />
    ) : (
      <EmptyState icon={FileText} title={t("list.emptyTitle")} description={t("list.emptyHint")} />
    );
  return (
    <Page
      title={t("list.title")}
      actions={
        <LinkButton variant="primary" href="/applications/new">
          <Plus />
          {t("new.title")}
        </LinkButton>
      }
    >
      <FilterBar path="/applications">
        <TypeFilter value={type} />
        <StatusFilter value={status} />
      </FilterBar>
      <Card flush footer={<Pager path="/applications" query={query} nextCursor={nextCursor} />}>
        {items.length > 0 ? <ApplicationList applications={items} glossary={glossary} /> : empty}
      </Card>
    </Page>
  );
}
