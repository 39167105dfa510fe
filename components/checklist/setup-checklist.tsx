import clsx from "clsx";
import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { Card } from "@/components/ui/card";
import { Check, Minus } from "@/components/ui/icons";
import { TextLink } from "@/components/ui/link";
import {
  CHECKLIST_STEPS,
  readChecklist,
  type Checklist,
  type ChecklistStep,
} from "@/lib/checklist/checklist";
import type { Actor } from "@/lib/core/actor";
import { orErrorPage } from "@/lib/web";
import { skipSteps } from "./actions";
import { STEP_BODIES } from "./steps";

/** Where a step that is done or skipped can be looked at again. */
const STEP_PAGES: Record<ChecklistStep, string> = {
  region: "/settings/calendars",
  people: "/people",
  routes: "/settings/routes",
  mail: "/settings/mail",
  firstRequest: "/approvals",
};

function Step(props: { name: ChecklistStep; checklist: Checklist }): ReactNode {
  const { name, checklist } = props;
  const t = useTranslations("setup");
  const state = checklist.steps[name];
  const marks = { done: <Check />, skipped: <Minus />, todo: CHECKLIST_STEPS.indexOf(name) + 1 };
  const Body = STEP_BODIES[name];
  return (
    <li className="flex gap-3 px-4 py-3.5">
      <span
        aria-hidden
        className={clsx(
          "flex size-6 shrink-0 items-center justify-center rounded-full text-xs font-semibold",
          state === "done" && "bg-success-soft text-success",
          state === "skipped" && "bg-subtle text-muted",
          state === "todo" && "bg-accent-soft text-accent",
        )}
      >
        {marks[state]}
      </span>
      <div className="flex min-w-0 grow flex-col gap-2 pt-0.5">
        <div className="flex justify-between gap-3">
          <h3 className="font-medium">{t(`${name}.title`)}</h3>
          {state !== "todo" && (
            <TextLink href={STEP_PAGES[name]} className="shrink-0">
              {t(state)}
            </TextLink>
          )}
        </div>
        {state === "todo" && <Body checklist={checklist} />}
      </div>
    </li>
  );
}

/** For the home page. It shows nothing to anyone but an admin, or once the company is set up. */
export async function SetupChecklist({ actor }: { actor: Actor }): Promise<ReactNode> {
  const checklist = await orErrorPage(readChecklist(actor));
  if (!checklist) return null;
  const t = await getTranslations("setup");
  const left = Object.values(checklist.steps).filter((state) => state === "todo").length;
  return (
    <Card
      flush
      title={t("title", { company: actor.company.name })}
      description={t("left", { count: left })}
      actions={
        <ActionButton
          size="sm"
          variant="ghost"
          action={skipSteps}
          values={{ steps: CHECKLIST_STEPS }}
          confirm={{ title: t("hideTitle"), description: t("hideDescription") }}
        >
          {t("hide")}
        </ActionButton>
      }
    >
      <ol className="divide-y">
        {CHECKLIST_STEPS.map((name) => (
          <Step key={name} name={name} checklist={checklist} />
        ))}
      </ol>
    </Card>
  );
}
