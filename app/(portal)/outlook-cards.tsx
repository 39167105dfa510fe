import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { Avatar } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { CalendarDays, TreePalm } from "@/components/ui/icons";
import { TextLink } from "@/components/ui/link";
import { List, ListItem } from "@/components/ui/list";
import type { Outlook } from "@/lib/absences/outlook";
import { epochDay, type IsoDate } from "@/lib/time/dates";

const AWAY_SHOWN = 5;

export function NextTimeOff(props: { outlook: Outlook; mayBook: boolean }): ReactNode {
  const { today, nextLeave, nextHoliday } = props.outlook;
  const t = useTranslations("home.timeOff");
  const format = useFormat();
  const countdown = (date: IsoDate): ReactNode => (
    <Badge>{t("inDays", { days: Math.max(epochDay(date) - epochDay(today), 0) })}</Badge>
  );
  const leave = (
    <ListItem
      key="leave"
      href={nextLeave && `/applications/${nextLeave.id}`}
      leading={<TreePalm className="text-muted" />}
      title={nextLeave ? format.range(nextLeave.from, nextLeave.to) : t("none")}
      description={nextLeave && t("approved")}
      trailing={nextLeave && countdown(nextLeave.from)}
    />
  );
  const holiday = nextHoliday && (
    <ListItem
      key="holiday"
      leading={<CalendarDays className="text-muted" />}
      title={format.date(nextHoliday.date)}
      description={nextHoliday.name}
      trailing={countdown(nextHoliday.date)}
    />
  );
  const isHolidayFirst = nextLeave && nextHoliday && nextHoliday.date < nextLeave.from;
  return (
    <Card
      flush
      title={t("title")}
      actions={props.mayBook && <TextLink href="/applications/new/leave">{t("book")}</TextLink>}
    >
      <List>{isHolidayFirst ? [holiday, leave] : [leave, holiday]}</List>
    </Card>
  );
}

export function AwayToday({ people }: { people: Outlook["awayToday"] }): ReactNode {
  const t = useTranslations("home.away");
  const more = people.length - AWAY_SHOWN;
  return (
    <Card flush title={t("title")} actions={<TextLink href="/calendar">{t("calendar")}</TextLink>}>
      {people.length === 0 ? (
        <p className="px-4 py-3 text-muted">{t("nobody")}</p>
      ) : (
        <List>
          {people.slice(0, AWAY_SHOWN).map(({ personId, name, away }) => (
            <ListItem
              key={personId}
              leading={<Avatar name={name} />}
              title={name}
              trailing={<Badge>{t("part", { away })}</Badge>}
            />
          ))}
          {more > 0 && <ListItem href="/calendar" title={t("more", { count: more })} />}
        </List>
      )}
    </Card>
  );
}
