"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { Flag, Pencil, TreePalm } from "@/components/ui/icons";
import { Link } from "@/components/ui/link";
import type { RosterDay, RosterRow } from "@/lib/forms/rota";
import { WEEKDAY_AND_DATE } from "@/lib/i18n/format";
import type { IsoDate } from "@/lib/time/dates";
import { DateDialog, type DateDialogProps } from "./date-dialog";

const ROW =
  "grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 gap-y-1.5 px-2 py-2 sm:px-4 " +
  "md:grid-cols-[10rem_minmax(0,1fr)_4rem]";
const WEEK =
  "col-span-2 grid grid-cols-7 gap-0.5 sm:gap-1 md:col-span-1 md:col-start-2 md:row-start-1";

const MARKS = [
  { mark: "isRostered", Icon: Pencil },
  { mark: "isAway", Icon: TreePalm },
  { mark: "isHoliday", Icon: Flag },
] as const;

export function Legend(): ReactNode {
  const t = useTranslations("hours.roster.marks");
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
      {MARKS.map(({ mark, Icon }) => (
        <li key={mark} className="flex items-center gap-1.5">
          <Icon className="size-3" />
          {t(mark)}
        </li>
      ))}
    </ul>
  );
}

function DayButton(props: { name: string; day: RosterDay; onClick?: () => void }): ReactNode {
  const { name, day, onClick } = props;
  const t = useTranslations("hours.roster");
  const date = useFormat().date(day.date, WEEKDAY_AND_DATE);
  if (!day.isEmployed) return <span />;

  const { shift } = day;
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      disabled={!onClick}
      onClick={onClick}
      className={clsx(
        "flex min-h-12 min-w-0 flex-col items-center justify-center rounded-md border py-1",
        "text-[0.6875rem]/4 tabular-nums enabled:hover:border-line-strong sm:text-xs",
        shift ? "bg-accent-soft" : "text-muted",
        day.isRostered ? "border-accent" : "border-transparent",
      )}
    >
      <span className="sr-only">{t("dateOf", { name, date })}</span>
      {shift?.name && <span className="max-w-full truncate px-0.5 font-medium">{shift.name}</span>}
      {shift ? (
        <span className="flex max-xl:flex-col">
          <span>{shift.start}</span>
          <span className="max-xl:sr-only">–</span>
          <span>{shift.end}</span>
        </span>
      ) : (
        t("off")
      )}
      <span className="flex gap-0.5">
        {MARKS.filter(({ mark }) => day[mark]).map(({ mark, Icon }) => (
          <span key={mark}>
            <Icon className="size-3" />
            <span className="sr-only">{t(`marks.${mark}`)}</span>
          </span>
        ))}
      </span>
    </button>
  );
}

interface RosterGridProps extends Pick<DateDialogProps, "shifts" | "usualHours"> {
  rows: RosterRow[];
  /** The viewer, if they may not change their own hours. */
  lockedId?: string;
  today: IsoDate;
}

export function RosterGrid({ rows, lockedId, today, ...choices }: RosterGridProps): ReactNode {
  const t = useTranslations("hours.roster");
  const format = useFormat();
  const [chosen, setChosen] = useState<Pick<DateDialogProps, "person" | "day">>();
  return (
    <>
      <div aria-hidden className={clsx(ROW, "border-b text-xs text-muted")}>
        <div className={WEEK}>
          {rows[0]?.days.map(({ date }) => (
            <span
              key={date}
              className={clsx("text-center", date === today && "font-semibold text-accent")}
            >
              <span className="block">{format.date(date, { weekday: "short" })}</span>
              {Number(date.slice(8))}
            </span>
          ))}
        </div>
        <span className="col-start-3 text-right max-md:hidden">{t("total")}</span>
      </div>
      <ul className="divide-y">
        {rows.map((person) => (
          <li key={person.id} className={ROW}>
            <Link href={`/people/${person.id}`} className="truncate font-medium hover:underline">
              {person.name}
            </Link>
            <span className="text-right tabular-nums md:col-start-3">
              {t("hours", { hours: person.hours })}
            </span>
            <div className={WEEK}>
              {person.days.map((day) => (
                <DayButton
                  key={day.date}
                  name={person.name}
                  day={day}
                  onClick={person.id === lockedId ? undefined : () => setChosen({ person, day })}
                />
              ))}
            </div>
          </li>
        ))}
      </ul>
      {chosen && <DateDialog {...chosen} {...choices} onClose={() => setChosen(undefined)} />}
    </>
  );
}
