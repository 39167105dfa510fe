import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Check, Undo2, X, type IconComponent } from "@/components/ui/icons";
import { TONE_COLOURS, type Tone } from "@/components/ui/tone";
import type { StepView } from "@/lib/forms/application-view";
import { joinParts } from "@/lib/i18n/format";
import { useNameList } from "./use-name-list";

const LOOKS: Record<StepView["status"], { tone: Tone; icon?: IconComponent }> = {
  upcoming: { tone: "neutral" },
  waiting: { tone: "info" },
  approved: { tone: "success", icon: Check },
  rejected: { tone: "danger", icon: X },
  returned: { tone: "warning", icon: Undo2 },
  unreached: { tone: "neutral" },
};

/** Notes on a step beyond its names and status: a fallback, a reassignment, who answered. */
function useNotes(step: StepView): string[] {
  const t = useTranslations("forms.route");
  const names = useNameList();
  const answers = step.answers.flatMap(({ verb, approver, by, carried }) => {
    if (carried) return t("carried", { name: by.name });
    if (by.id !== approver.id) {
      return t("answerFor", { verb, name: by.name, approver: approver.name });
    }
    const isOnlyApprover = step.approvers.length === 1 && step.approvers[0]?.id === by.id;
    return isOnlyApprover ? [] : t("answer", { verb, name: by.name });
  });
  return [
    ...(step.fallback ? [t(`fallback.${step.fallback}`)] : []),
    ...(step.reassigned ? [t("reassigned")] : []),
    ...step.transfers.map(({ from, to }) => t("transferred", { from: from.name, to: to.name })),
    ...(step.escalatedTo.length > 0 ? [t("escalated", { names: names(step.escalatedTo) })] : []),
    ...answers,
  ];
}

/** Why these people have the step, and how many must agree. Named people speak for themselves. */
function useCaption({ approver, approvers, addedBy, mode }: StepView): string {
  const t = useTranslations();
  const reason = addedBy
    ? t("forms.route.addedBy", { name: addedBy.name })
    : approver !== "people" && t(`applications.approvers.${approver}`);
  return joinParts(reason, approvers.length > 1 && t(`forms.route.${mode}`));
}

function RouteStep({ step, number }: { step: StepView; number: number }): ReactNode {
  const t = useTranslations();
  const names = useNameList();
  const notes = useNotes(step);
  const caption = useCaption(step);
  const { tone, icon: Icon } = LOOKS[step.status];
  return (
    <li className="relative flex gap-3 not-last:pb-4 not-last:before:absolute not-last:before:top-7 not-last:before:bottom-1 not-last:before:left-3 not-last:before:border-l">
      <span
        aria-hidden
        className={clsx(
          "flex size-6 shrink-0 items-center justify-center rounded-full text-xs font-semibold",
          TONE_COLOURS[tone],
        )}
      >
        {Icon ? <Icon className="size-3.5" /> : number}
      </span>
      <div className="min-w-0 grow">
        <div className="flex items-start justify-between gap-2">
          <p className="min-w-0 pt-0.5 font-medium">{names(step.approvers)}</p>
          {step.status !== "upcoming" && (
            <Badge tone={tone}>{t(`forms.route.statuses.${step.status}`)}</Badge>
          )}
        </div>
        {caption && <p className="text-muted first-letter:uppercase">{caption}</p>}
        {notes.map((note, index) => (
          <p key={index} className="mt-0.5 text-xs text-muted">
            {note}
          </p>
        ))}
      </div>
    </li>
  );
}

export function RouteSteps({ steps }: { steps: StepView[] }): ReactNode {
  const t = useTranslations("forms.route");
  if (steps.length === 0) return <p className="text-muted">{t("noSteps")}</p>;
  return (
    <ol>
      {steps.map((step, index) => (
        <RouteStep key={index} step={step} number={index + 1} />
      ))}
    </ol>
  );
}
