import { useTranslations } from "next-intl";
import { BLANK_CALENDAR } from "@/lib/calendar/calendars";
import type { CalendarView } from "@/lib/forms/calendars";

/** The company's own calendar is named in the reader's language, until HR renames it. */
export function useCalendarName(): (calendar: Pick<CalendarView, "code" | "name">) => string {
  const t = useTranslations("calendars");
  return ({ code, name }) =>
    code === BLANK_CALENDAR.code && name === BLANK_CALENDAR.name ? t("companyCalendar") : name;
}
