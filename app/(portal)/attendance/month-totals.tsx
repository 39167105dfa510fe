import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { Grid } from "@/components/ui/layout";
import { Stat } from "@/components/ui/stat";
import type { AttendanceDay, AttendanceMark } from "@/lib/forms/attendance";
import type { OvertimeMonth } from "@/lib/forms/overtime";

export function MonthTotals(props: { days: AttendanceDay[]; overtime: OvertimeMonth }): ReactNode {
  const { days, overtime } = props;
  const t = useTranslations("attendance.totals");
  const format = useFormat();
  const hours = (minutes: number): string => format.number(Math.round(minutes / 6) / 10);
  const daysWith = (...marks: AttendanceMark[]): number =>
    days.filter((day) => day.marks.some((mark) => marks.includes(mark))).length;

  const worked = days.reduce((total, day) => total + day.workedMinutes, 0);
  const late = daysWith("late", "left_early");
  const missing = daysWith("absent", "missing_in", "missing_out");
  const { approvedMinutes, pendingMinutes } = overtime;
  return (
    <Grid columns={4}>
      <Stat label={t("worked")} value={hours(worked)} unit={t("hours")} />
      <Stat
        label={t("overtime")}
        value={hours(approvedMinutes)}
        unit={t("hours")}
        hint={pendingMinutes > 0 && t("pending", { hours: hours(pendingMinutes) })}
      />
      <Stat label={t("late")} value={late} unit={t("days", { count: late })} />
      <Stat label={t("missing")} value={missing} unit={t("days", { count: missing })} />
    </Grid>
  );
}
