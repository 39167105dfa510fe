import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import type { LeaveMonth } from "@/lib/absences/leave-month";
import type { ColleagueAway } from "@/lib/absences/team";
import type { IsoDate } from "@/lib/time/dates";

const MAX_NOTES = 5;

interface Note {
  name: string;
  dates: string;
}

function Notes({ title, notes }: { title: string; notes: Note[] }): ReactNode {
  const t = useTranslations("picker");
  if (notes.length === 0) return null;
  return (
    <div>
      <p className="mb-1 font-medium">{title}</p>
      <ul className="flex flex-col gap-1">
        {notes.slice(0, MAX_NOTES).map(({ name, dates }, index) => (
          <li key={index} className="flex flex-wrap justify-between gap-x-3">
            <span className="min-w-0">{name}</span>
            <span className="text-muted">{dates}</span>
          </li>
        ))}
        {notes.length > MAX_NOTES && (
          <li className="text-muted">{t("more", { count: notes.length - MAX_NOTES })}</li>
        )}
      </ul>
    </div>
  );
}

/** The names behind the calendar's marks, since a finger cannot hover over them. */
export function MonthNotes(props: { known: LeaveMonth; from: IsoDate; to: IsoDate }): ReactNode {
  const { days, colleagues } = props.known;
  const t = useTranslations("picker");
  const format = useFormat();
  const overlaps = ({ from, to }: ColleagueAway): boolean => from <= props.to && props.from <= to;
  const noteOf = ({ name, from, to, away }: ColleagueAway): Note => ({
    name,
    dates: t("part", { text: format.range(from, to), away }),
  });
  const together = colleagues.filter(overlaps);
  const apart = colleagues.filter((colleague) => !overlaps(colleague));
  const holidays = [...new Set(days.flatMap(({ holiday }) => holiday ?? []))].flatMap((name) => {
    const dates = days.filter(({ holiday }) => holiday === name).map(({ date }) => date);
    return { name, dates: format.range(dates[0] ?? "", dates.at(-1) ?? "") };
  });

  return (
    <>
      <Notes title={t("awayTogether")} notes={together.map(noteOf)} />
      <Notes title={t("awayThisMonth")} notes={apart.map(noteOf)} />
      {colleagues.length === 0 && <p className="text-muted">{t("nobodyAway")}</p>}
      <Notes title={t("holidays")} notes={holidays} />
    </>
  );
}
