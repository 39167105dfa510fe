"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MonthTable } from "@/components/calendar/month-table";
import { useFormat } from "@/components/i18n/use-format";
import { Card } from "@/components/ui/card";
import { Link, type LinkProps } from "@/components/ui/link";
import type { IsoDate } from "@/lib/time/dates";
import type { IsoMonth } from "@/lib/time/months";
import { withQuery } from "@/lib/web/address";

/** Opens the leave form with this day picked. */
export function RequestLink(props: { date: IsoDate } & Omit<LinkProps, "href">): ReactNode {
  const { date, ...link } = props;
  const t = useTranslations("calendars.team");
  const label = t("requestOn", { date: useFormat().date(date) });
  const href = withQuery("/applications/new/leave", { from: date });
  return <Link href={href} aria-label={label} title={label} {...link} />;
}

/** On a small screen the chart's days are too narrow for a finger, so they are offered here. */
export function RequestCard({ month }: { month: IsoMonth }): ReactNode {
  const t = useTranslations("calendars.team");
  const cell = (date: IsoDate): ReactNode => (
    <td key={date} className="p-0">
      <RequestLink
        date={date}
        className="flex h-10 items-center justify-center rounded-md text-accent tabular-nums hover:bg-accent-soft"
      >
        {Number(date.slice(8))}
      </RequestLink>
    </td>
  );
  return (
    <Card title={t("request")} className="xl:hidden">
      <MonthTable month={month} cell={cell} aria-label={t("request")} />
    </Card>
  );
}
