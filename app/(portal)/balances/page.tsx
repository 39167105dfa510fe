import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { DownloadButton } from "@/components/ui/download";
import { EmptyState } from "@/components/ui/empty-state";
import { Download, TreePalm } from "@/components/ui/icons";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import { hasHrRights } from "@/lib/core/actor";
import { listBalanceRows } from "@/lib/leave/balance-table";
import { listLeaveTypes } from "@/lib/leave/types";
import { listDepartments } from "@/lib/organisation/manage-departments";
import { yearOf } from "@/lib/time/months";
import { dateIn } from "@/lib/time/zones";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, withQuery, type SearchParams } from "@/lib/web/address";
import { BalanceTable } from "./balance-table";
import { Filters } from "./filters";

export const generateMetadata = pageTitle("balances.title");

export default async function BalancesPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const t = await getTranslations();
  const query = cleanQuery(await props.searchParams);
  const { year, search, departmentId, cursor } = query;
  const filters = { year, search, departmentId };
  const title = t(hasHrRights(actor) ? "balances.title" : "balances.teamTitle");

  const types = await orErrorPage(listLeaveTypes(actor));
  const type =
    types.find(({ code }) => code === query.type) ??
    types.find(({ offered }) => offered) ??
    types[0];
  if (!type) {
    return (
      <Page title={title}>
        <EmptyState
          icon={TreePalm}
          title={t("leave.statement.noTypes")}
          description={t("leave.statement.noTypesHint")}
        />
      </Page>
    );
  }

  const [rows, departments] = await orErrorPage(
    Promise.all([
      listBalanceRows(actor, { ...filters, leaveType: type.code, cursor }),
      listDepartments(actor),
    ]),
  );
  const tabs = types.map(({ code, name }) => ({
    href: withQuery("/balances", { type: code, ...filters }),
    label: name,
    current: code === type.code,
  }));
  const downloads = ["xlsx", "csv"].map((format) => (
    <DownloadButton
      key={format}
      href={withQuery("/api/v1/exports/balances-by-person", { ...filters, format })}
    >
      <Download />
      {t("reports.exports.download", { format: format.toUpperCase() })}
    </DownloadButton>
  ));
  const thisYear = yearOf(dateIn(actor.timeZone, new Date()));
  return (
    <Page title={title} description={t("balances.description")} actions={downloads}>
      <Tabs label={t("leave.statement.types")} tabs={tabs} />
      <Filters query={query} departments={departments} thisYear={thisYear} />
      <Card flush>
        <BalanceTable caption={type.name} rows={rows.items} />
      </Card>
      <Pager path="/balances" query={query} nextCursor={rows.nextCursor} />
    </Page>
  );
}
