import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { CalendarDays } from "@/components/ui/icons";
import { List, ListItem } from "@/components/ui/list";
import type { CalendarDay } from "@/lib/forms/calendars";
import { WEEKDAY_AND_DATE } from "@/lib/i18n/format";
import { monthOf, yearOf, type IsoMonth } from "@/lib/time/months";

interface HolidaysCardProps {
  month: IsoMonth;
  days: CalendarDay[];
  hasHolidayData: boolean;
}

export function HolidaysCard({ month, days, hasHolidayData }: HolidaysCardProps): ReactNode {
  const t = useTranslations("calendars");
  const format = useFormat();
  const inMonth = days.filter(({ date }) => monthOf(date) === month);
  const unknown = t("missing.title", { year: String(yearOf(month)) });
  return (
    <Card flush title={t("team.holidays")} description={!hasHolidayData && inMonth[0] && unknown}>
      {inMonth.length === 0 ? (
        <EmptyState
          icon={CalendarDays}
          title={hasHolidayData ? t("team.noHolidays") : unknown}
          description={!hasHolidayData && t("missing.consequence")}
        />
      ) : (
        <List>
          {inMonth.map(({ date, kind, name }) => (
            <ListItem
              key={date}
              title={name}
              description={format.date(date, WEEKDAY_AND_DATE)}
              trailing={<Badge>{t(`kinds.${kind}`)}</Badge>}
            />
          ))}
        </List>
      )}
    </Card>
  );
}
