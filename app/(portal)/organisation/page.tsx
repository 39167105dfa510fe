import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Network } from "@/components/ui/icons";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { parseId } from "@/lib/forms/parse";
import { loadBranch } from "@/lib/people/chart";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, type SearchParams } from "@/lib/web/address";
import { FindInChart } from "./find-in-chart";
import { ReportingLine, Team } from "./nodes";

export const generateMetadata = pageTitle("people.chart.title");

export default async function OrganisationPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const query = cleanQuery(await props.searchParams);
  const { above, person, reports } = await orErrorPage(() =>
    loadBranch(actor, query.person ? parseId(query.person) : null, query.cursor),
  );
  const t = await getTranslations("people.chart");
  const name = person?.name ?? actor.company.name;
  return (
    <Page
      title={t("title")}
      description={t("description")}
      actions={<LinkButton href={`/organisation?person=${actor.id}`}>{t("findMe")}</LinkButton>}
    >
      <FindInChart key={person?.id} label={t("find")} />
      <div className="flex flex-col">
        <ReportingLine company={actor.company.name} above={above} person={person} />
        {reports.items.length > 0 ? (
          <Team label={t(person ? "reportsOf" : "top", { name })} members={reports.items} />
        ) : (
          <EmptyState icon={Network} title={t("none", { name })} description={t("noneHint")} />
        )}
      </div>
      <Pager path="/organisation" query={query} nextCursor={reports.nextCursor} />
    </Page>
  );
}
