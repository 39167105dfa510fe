import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { LinkButton } from "@/components/ui/button";
import { listCalendars } from "@/lib/calendar/views";
import { hasHrRights, type Actor } from "@/lib/core/actor";
import type { CalendarView } from "@/lib/forms/calendars";
import { addDays } from "@/lib/time/dates";
import { yearOf } from "@/lib/time/months";
import { dateIn } from "@/lib/time/zones";
import { orErrorPage } from "@/lib/web";
import { useCalendarName } from "./use-calendar-name";

// The warning waits until autumn: before then, next year's holidays may not have been announced.
const DAYS_OF_NOTICE = 90;

function MissingYear({ calendar, year }: { calendar: CalendarView; year: number }): ReactNode {
  const t = useTranslations("calendars.missing");
  const name = useCalendarName()(calendar);
  return (
    <Alert
      tone="warning"
      title={t("inCalendar", { name, year: String(year) })}
      actions={
        <LinkButton size="sm" href={`/settings/calendars/${calendar.code}?year=${year}`}>
          {t("enter", { year: String(year) })}
        </LinkButton>
      }
    >
      {t("consequence")}
    </Alert>
  );
}

/** Warns HR of each calendar that they have not confirmed for this year, or for one that is near. */
export async function MissingHolidays({ actor }: { actor: Actor }): Promise<ReactNode> {
  if (!hasHrRights(actor)) return null;
  const horizon = yearOf(addDays(dateIn(actor.timeZone, new Date()), DAYS_OF_NOTICE));
  return (await orErrorPage(listCalendars(actor))).map((calendar) => {
    const year = calendar.unconfirmedYears.find((unconfirmed) => unconfirmed <= horizon);
    return year && <MissingYear key={calendar.code} calendar={calendar} year={year} />;
  });
}
