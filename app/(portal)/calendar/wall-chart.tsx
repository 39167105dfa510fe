import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { awayPeriods } from "@/lib/absences/absences";
import type { TeamMember } from "@/lib/forms/calendars";
import { ChartGrid, SampleCell, type ChartProps, type ChartRow, type Look } from "./chart-grid";

export function Legend({ mayRequest }: { mayRequest: boolean }): ReactNode {
  const t = useTranslations("calendars.team");
  const samples: [Look, string][] = [
    ["full", t("legend.away")],
    ["am", t("legend.part")],
    ["holiday", t("legend.holiday")],
    ["rest_day", t("legend.restDay")],
  ];
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
      {samples.map(([look, label]) => (
        <li key={look} className="flex items-center gap-1.5">
          <SampleCell look={look} />
          {label}
        </li>
      ))}
      {mayRequest && <li className="ml-auto max-xl:hidden">{t("request")}</li>}
    </ul>
  );
}

export function WallChart(props: ChartProps & { members: TeamMember[] }): ReactNode {
  const { members, ...chart } = props;
  const t = useTranslations("calendars");
  const format = useFormat();

  function toRow({ id, name, days }: TeamMember): ChartRow {
    const stretches = awayPeriods(days)
      .map(({ from, to, away }) => t("team.stretch", { dates: format.range(from, to), away }))
      .join(t("schedule.separator"));
    const looks = days.map(({ kind, away }): Look => away ?? kind).join(" ");
    return { id, name, looks, summary: stretches ? t("team.away", { stretches }) : undefined };
  }

  return <ChartGrid {...chart} rows={members.map(toRow)} />;
}
