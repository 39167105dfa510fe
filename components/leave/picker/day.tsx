import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { Ban, Check, Clock, Flag, UserRound } from "@/components/ui/icons";
import type { LeaveDay, LeaveMonth } from "@/lib/absences/leave-month";
import type { IsoDate } from "@/lib/time/dates";

const MARKS = { holiday: Flag, booked: Check, requested: Clock, others: UserRound, blackout: Ban };

interface DayProps extends ComponentProps<"button"> {
  date: IsoDate;
  /** Missing while the month loads. The day can be picked all the same. */
  known?: LeaveMonth;
  isPicked: boolean;
}

function colourOf(day: LeaveDay | undefined, isPicked: boolean): string {
  const isOff = day !== undefined && day.kind !== "workday";
  if (isPicked) return isOff ? "bg-accent-soft text-accent" : "bg-accent-solid text-on-solid";
  if (day?.booked) return "bg-success-soft text-success";
  if (day?.requested) return "border-dashed border-success text-success";
  if (day?.holiday) return "bg-warning-soft text-warning";
  return isOff ? "bg-subtle text-muted" : "hover:bg-accent-soft";
}

/** Its label says in words all that its colour and marks show. */
export function Day({ date, known, isPicked, ...button }: DayProps): ReactNode {
  const t = useTranslations("picker");
  const format = useFormat();
  const day = known?.days.find((each) => each.date === date);
  const others = (known?.colleagues ?? []).filter(
    ({ from, to }) => day?.kind === "workday" && from <= date && date <= to,
  );
  const facts = [
    day?.holiday ?? (day?.kind === "rest_day" && t("restDay")),
    day?.booked && t("part", { text: t("marks.booked"), away: day.booked }),
    day?.requested && t("part", { text: t("marks.requested"), away: day.requested }),
    day?.isBlackout && t("marks.blackout"),
    others.length > 0 && t("away", { names: format.list(others.map(({ name }) => name)) }),
  ].filter(Boolean);
  // Node and browsers punctuate a date with its weekday differently, which would break hydration.
  const words = [format.date(date, { dateStyle: "long" }), format.date(date, { weekday: "long" })];
  const isToday = date === known?.today;

  return (
    <button
      type="button"
      aria-label={[...words, ...facts].join(t("separator"))}
      aria-current={isToday ? "date" : undefined}
      title={facts.join(t("separator")) || undefined}
      className={clsx(
        "flex h-11 w-full touch-manipulation flex-col items-center rounded-md border pt-1 tabular-nums focus-visible:relative",
        (isPicked || day?.booked || !day?.requested) && "border-transparent",
        colourOf(day, isPicked),
      )}
      {...button}
    >
      <span className={clsx(isToday && "font-bold underline decoration-2 underline-offset-2")}>
        {Number(date.slice(8))}
      </span>
      <span className="flex items-center text-[0.625rem]/3 font-medium">
        {day?.holiday && <MARKS.holiday className="size-3" />}
        {day?.isBlackout && <MARKS.blackout className="size-3" />}
        {day?.booked && <MARKS.booked className="size-3" />}
        {day?.requested && <MARKS.requested className="size-3" />}
        {others.length > 0 && <MARKS.others className="size-3" />}
        {others.length > 1 && others.length}
      </span>
    </button>
  );
}

export function Legend(): ReactNode {
  const t = useTranslations("picker.marks");
  return (
    <ul className="flex flex-wrap gap-x-3 gap-y-1 text-xs text-muted">
      {Object.entries(MARKS).map(([mark, Icon]) => (
        <li key={mark} className="flex items-center gap-1">
          <Icon className="size-3" />
          {t(mark as keyof typeof MARKS)}
        </li>
      ))}
    </ul>
  );
}
