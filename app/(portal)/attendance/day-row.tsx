import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { Badge } from "@/components/ui/badge";
import { TextLink } from "@/components/ui/link";
import type { AttendanceDay } from "@/lib/forms/attendance";

interface DayRowProps {
  day: AttendanceDay;
  /** The correction form, where the reader can file one for this day. */
  correctionHref?: string;
  /** Whether the reader can open this person's corrections. */
  linksCorrections: boolean;
}

function Times({ day }: { day: AttendanceDay }): ReactNode {
  const t = useTranslations("attendance.month");
  if (!day.clockIn && !day.clockOut) {
    const label = day.kind !== "workday" && (day.holidayName ?? t("restDay"));
    return label && <span className="text-muted">{label}</span>;
  }
  const worked = { hours: Math.floor(day.workedMinutes / 60), minutes: day.workedMinutes % 60 };
  return (
    <span className="tabular-nums">
      {day.clockIn ?? "…"} – {day.clockOut ?? "…"}
      {day.workedMinutes > 0 && (
        <span className="ml-2 inline-block text-muted">{t("worked", worked)}</span>
      )}
    </span>
  );
}

function OriginalPunches({ day }: { day: AttendanceDay }): ReactNode {
  const t = useTranslations("attendance.month");
  if (!day.correction?.isApproved && day.punches.length <= 2) return null;
  const punches = day.punches.map((punch) => t("punch", punch)).join(" · ");
  return (
    <p className="basis-full text-xs text-muted">
      {punches ? t("punches", { punches }) : t("noPunches")}
    </p>
  );
}

export function DayRow({ day, correctionHref, linksCorrections }: DayRowProps): ReactNode {
  const t = useTranslations("attendance.month");
  const date = useFormat().date(day.date, { weekday: "short", day: "numeric" });
  const fullDate = useFormat().date(day.date);
  const { correction } = day;
  const status = correction && t(correction.isApproved ? "corrected" : "correcting");
  return (
    <li
      className={clsx(
        "flex items-baseline gap-3 px-4 py-2 last:rounded-b-xl",
        day.kind !== "workday" && "bg-subtle/50",
      )}
    >
      <time
        dateTime={day.date}
        className="w-16 shrink-0 font-medium whitespace-nowrap tabular-nums"
      >
        {date}
      </time>
      <div className="flex min-w-0 grow flex-wrap items-center gap-x-3 gap-y-1">
        <Times day={day} />
        {day.away.map((type) => (
          <Badge key={type} tone="info">
            {t(`away.${type}`)}
          </Badge>
        ))}
        {day.marks.map((mark) => (
          <Badge key={mark} tone={mark === "absent" ? "danger" : "warning"}>
            {t(`marks.${mark}`, { minutes: day.lateMinutes })}
          </Badge>
        ))}
        <OriginalPunches day={day} />
      </div>
      {correctionHref && (
        <TextLink href={correctionHref} className="shrink-0">
          {t("correct")}
          <span className="sr-only">: {fullDate}</span>
        </TextLink>
      )}
      {correction && linksCorrections && (
        <TextLink href={`/applications/${correction.applicationId}`} className="shrink-0">
          {status}
        </TextLink>
      )}
      {correction && !linksCorrections && <Badge>{status}</Badge>}
    </li>
  );
}
