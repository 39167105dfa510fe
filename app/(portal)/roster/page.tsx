import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { PeriodNav } from "@/components/calendar/period-nav";
import { ClientMessages } from "@/components/i18n/client-messages";
import { DepartmentFilter, SearchFilter } from "@/components/people/filter-fields";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar } from "@/components/ui/filter-bar";
import { Users } from "@/components/ui/icons";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { listDepartmentFilters } from "@/lib/absences/team";
import { listShifts } from "@/lib/calendar/named-hours";
import { formatsFor } from "@/lib/i18n/format";
import { mayChangeSchedule } from "@/lib/people/rights";
import { getRoster } from "@/lib/schedules/roster";
import { getWorkingTime } from "@/lib/schedules/working-time";
import { addDays } from "@/lib/time/dates";
import { dateIn } from "@/lib/time/zones";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, withQuery, type SearchParams } from "@/lib/web/address";
import { Legend, RosterGrid } from "./roster-grid";

export const generateMetadata = pageTitle("hours.roster.title");

export default async function RosterPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const { week: askedWeek, search, departmentId, cursor } = cleanQuery(await props.searchParams);
  const query = { week: askedWeek, search, departmentId, cursor };
  const [{ week, items, nextCursor }, shifts, departments, { hours }] = await orErrorPage(
    Promise.all([
      getRoster(actor, query),
      listShifts(actor),
      listDepartmentFilters(actor),
      getWorkingTime(actor),
    ]),
  );
  const t = await getTranslations("hours.roster");

  return (
    <Page
      width="wide"
      title={t("title")}
      description={t("about")}
      actions={
        <>
          <LinkButton href="/settings/shifts">{t("patterns")}</LinkButton>
          <LinkButton href="/import?what=roster">{t("import")}</LinkButton>
        </>
      }
    >
      <div className="flex flex-wrap items-end justify-between gap-4">
        <FilterBar path="/roster" keep={{ week: askedWeek }}>
          <SearchFilter value={search} />
          <DepartmentFilter departments={departments} value={departmentId} />
        </FilterBar>
        <PeriodNav
          period="week"
          label={formatsFor(actor).range(week, addDays(week, 6))}
          hrefOf={(step) => withQuery("/roster", { ...query, week: addDays(week, step * 7) })}
        />
      </div>
      <ClientMessages namespaces={["hours.roster", "hours.editor", "calendars.shift"]}>
        <Card flush footer={<Legend />}>
          {items.length > 0 ? (
            <RosterGrid
              rows={items}
              lockedId={mayChangeSchedule(actor, actor.id) ? undefined : String(actor.id)}
              today={dateIn(actor.timeZone, new Date())}
              shifts={shifts}
              usualHours={hours}
            />
          ) : (
            <EmptyState icon={Users} title={t("nobody")} description={t("nobodyHint")} />
          )}
        </Card>
      </ClientMessages>
      <Pager path="/roster" query={query} nextCursor={nextCursor} />
    </Page>
  );
}
