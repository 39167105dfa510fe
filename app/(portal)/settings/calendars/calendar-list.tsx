import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCalendarName } from "@/components/calendar/use-calendar-name";
import { Badge } from "@/components/ui/badge";
import { ChevronRight, TriangleAlert } from "@/components/ui/icons";
import { List, ListItem } from "@/components/ui/list";
import type { Region } from "@/lib/calendar/regions";
import type { CalendarView } from "@/lib/forms/calendars";

export function CalendarList(props: { calendars: CalendarView[]; regions: Region[] }): ReactNode {
  const t = useTranslations("calendars");
  const nameOf = useCalendarName();
  return (
    <List>
      {props.calendars.map((calendar) => (
        <ListItem
          key={calendar.code}
          href={`/settings/calendars/${calendar.code}`}
          title={nameOf(calendar)}
          description={
            props.regions.find(({ code }) => code === calendar.region)?.name ??
            t("settings.chooseRegion")
          }
          trailing={
            <>
              {calendar.unconfirmedYears.map((year) => (
                <Badge key={year} tone="warning" icon={TriangleAlert}>
                  {t("missing.badge", { year: String(year) })}
                </Badge>
              ))}
              <ChevronRight className="text-muted" />
            </>
          }
        />
      ))}
    </List>
  );
}
