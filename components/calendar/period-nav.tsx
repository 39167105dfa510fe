import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { LinkButton } from "@/components/ui/button";
import { ChevronLeft, ChevronRight } from "@/components/ui/icons";
import { addMonths, type IsoMonth } from "@/lib/time/months";
import { withQuery, type SearchParams } from "@/lib/web/address";

interface PeriodNavProps {
  period: "week" | "month" | "year";
  label: string;
  hrefOf: (step: -1 | 1) => string;
}

export function PeriodNav({ period, label, hrefOf }: PeriodNavProps): ReactNode {
  const t = useTranslations("calendars.periods");
  return (
    <nav aria-label={t(`${period}.label`)} className="flex items-center gap-1">
      <LinkButton size="icon" href={hrefOf(-1)} aria-label={t(`${period}.previous`)}>
        <ChevronLeft />
      </LinkButton>
      <span className="min-w-32 text-center font-medium" aria-live="polite">
        {label}
      </span>
      <LinkButton size="icon" href={hrefOf(1)} aria-label={t(`${period}.next`)}>
        <ChevronRight />
      </LinkButton>
    </nav>
  );
}

export function MonthNav(props: { path: string; query: SearchParams; month: IsoMonth }): ReactNode {
  const { path, query, month } = props;
  return (
    <PeriodNav
      period="month"
      label={useFormat().month(month)}
      hrefOf={(step) => withQuery(path, { ...query, month: addMonths(month, step) })}
    />
  );
}
