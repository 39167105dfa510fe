import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { MonthNav } from "@/components/calendar/period-nav";
import { SelectField } from "@/components/form";
import { ClientMessages } from "@/components/i18n/client-messages";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar } from "@/components/ui/filter-bar";
import { Users } from "@/components/ui/icons";
import { Grid } from "@/components/ui/layout";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { findFeedAddress } from "@/lib/absences/feed-address";
import { getTeamCalendar, listDepartmentFilters } from "@/lib/absences/team";
import { listEnabledTypes } from "@/lib/approvals/drafts";
import { DEFAULT_CALENDAR } from "@/lib/calendar/calendars";
import { getCalendarYear } from "@/lib/calendar/views";
import { hasHrRights } from "@/lib/core/actor";
import { getSchedule } from "@/lib/schedules/person-schedule";
import { datesOfMonth, yearOf } from "@/lib/time/months";
import { valueOn } from "@/lib/time/timeline";
import { dateIn } from "@/lib/time/zones";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, type SearchParams } from "@/lib/web/address";
import { FeedCard } from "./feed-card";
import { HolidaysCard } from "./holidays-card";
import { RequestCard } from "./request-card";
import { Legend, WallChart } from "./wall-chart";

export const generateMetadata = pageTitle("calendars.team.title");

export default async function TeamCalendarPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const { month: askedMonth, scope: askedScope, cursor } = cleanQuery(await props.searchParams);
  const scope = askedScope ?? (hasHrRights(actor) ? "everyone" : "team");
  const query = { month: askedMonth, scope: askedScope, cursor };
  const [{ month, items, nextCursor }, schedule, departments, address, types] = await orErrorPage(
    Promise.all([
      getTeamCalendar(actor, { ...query, scope }),
      getSchedule(actor, actor.id),
      listDepartmentFilters(actor),
      findFeedAddress(actor),
      listEnabledTypes(actor),
    ]),
  );
  const calendar = valueOn(schedule.calendarChanges, datesOfMonth(month).to, DEFAULT_CALENDAR);
  const holidays = await orErrorPage(getCalendarYear(actor, calendar, yearOf(month)));
  const mayRequest = types.includes("leave");
  const t = await getTranslations("calendars.team");

  return (
    <Page
      width="wide"
      title={t("title")}
      description={t("about")}
      actions={<MonthNav path="/calendar" query={query} month={month} />}
    >
      <FilterBar path="/calendar" keep={{ month: askedMonth }}>
        <SelectField
          name="scope"
          label={t("show")}
          defaultValue={scope}
          options={[
            { value: "team", label: t("myTeam") },
            { value: "everyone", label: t("everyone") },
            ...departments.map(({ id, name }) => ({ value: String(id), label: name })),
          ]}
        />
      </FilterBar>
      <ClientMessages namespaces={["calendars.team"]}>
        <Card flush footer={<Legend mayRequest={mayRequest} />}>
          {items.length > 0 ? (
            <WallChart
              members={items}
              month={month}
              today={dateIn(actor.timeZone, new Date())}
              requesterId={mayRequest ? String(actor.id) : undefined}
            />
          ) : (
            <EmptyState icon={Users} title={t("nobody")} description={t("chooseAnother")} />
          )}
        </Card>
        <Pager path="/calendar" query={query} nextCursor={nextCursor} />
        {mayRequest && <RequestCard month={month} />}
      </ClientMessages>
      <Grid className="items-start">
        <HolidaysCard month={month} {...holidays} />
        <FeedCard address={address} />
      </Grid>
    </Page>
  );
}
