import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { DescriptionList, type Description } from "@/components/ui/description-list";
import type { AwayColleague } from "@/lib/absences/team";
import type { Background } from "@/lib/approvals/background";
import type { ApplicationSummary } from "@/lib/forms/application-view";
import { joinParts } from "@/lib/i18n/format";
import { LeaveCost } from "../leave-cost";

function AwayList({ away }: { away: AwayColleague[] }): ReactNode {
  const t = useTranslations("forms.background");
  const format = useFormat();
  if (away.length === 0) return t("nobodyAway");
  return (
    <ul className="flex flex-col gap-1">
      {away.map(({ name, from, to, isPending }, index) => (
        <li key={index}>
          {name}{" "}
          <span className="inline-block text-muted">
            {joinParts(format.range(from, to), isPending && t("awayPending"))}
          </span>
        </li>
      ))}
    </ul>
  );
}

function useFacts({ away, overtime, employment, punches }: Background): Description[] {
  const t = useTranslations("forms");
  const format = useFormat();
  const hours = (minutes?: number | null): ReactNode =>
    typeof minutes === "number" && t("amounts.hours", { hours: minutes / 60 });
  const date = (day?: string | null): ReactNode => day && format.date(day);
  const month = overtime ? format.date(`${overtime.month}-01`, { month: "long" }) : "";

  return [
    { term: t("background.away"), value: away && <AwayList away={away} /> },
    { term: t("background.overtimeApproved", { month }), value: hours(overtime?.approvedMinutes) },
    { term: t("background.overtimePending", { month }), value: hours(overtime?.pendingMinutes) },
    { term: t("background.overtimeCap"), value: hours(overtime?.capMinutes) },
    { term: t("background.startDate"), value: date(employment?.startDate) },
    { term: t("background.probationEnd"), value: date(employment?.probationEnd) },
    {
      term: t("background.recorded"),
      value: punches && (joinParts(...punches) || t("background.noPunches")),
    },
  ];
}

/** The facts that an approver needs, shown right above the buttons with which they decide. */
export function BackgroundPanel(props: {
  background: Background;
  purpose: ApplicationSummary["purpose"];
}): ReactNode {
  const { background, purpose } = props;
  const t = useTranslations("forms.background");
  const facts = <DescriptionList items={useFacts(background)} />;
  return (
    <section
      aria-label={t("title")}
      className="-mx-4 -mb-4 flex flex-col gap-3 border-t bg-canvas p-4"
    >
      {background.leave ? (
        <LeaveCost leave={background.leave} purpose={purpose}>
          {facts}
        </LeaveCost>
      ) : (
        facts
      )}
    </section>
  );
}
