"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ArrowDown, ArrowUp, Plus, Trash2, type IconComponent } from "@/components/ui/icons";
import { Stack } from "@/components/ui/layout";
import type { RouteStep } from "@/lib/forms/route";
import { StepFields, type StepChoices } from "./step-fields";

interface RouteEditorProps {
  route: RouteStep[];
  choices: StepChoices;
  maxSteps: number;
}

/** Holds only the order of the steps. Each step's fields keep their own values as it moves. */
export function RouteEditor({ route, choices, maxSteps }: RouteEditorProps): ReactNode {
  const t = useTranslations("routes.editor");
  const [steps, setSteps] = useState(route.map((step, key) => ({ key, step })));

  function add(): void {
    const key = Math.max(...steps.map((one) => one.key)) + 1;
    setSteps([...steps, { key, step: { approver: "hr" } }]);
  }

  function swapWithNext(index: number): void {
    setSteps(steps.toSpliced(index, 2, ...steps.slice(index, index + 2).reverse()));
  }

  return (
    <Stack>
      {steps.map(({ key, step }, index) => {
        const number = index + 1;
        const actions = (
          <>
            <IconButton
              icon={ArrowUp}
              label={t("up", { number })}
              disabled={index === 0}
              onClick={() => swapWithNext(index - 1)}
            />
            <IconButton
              icon={ArrowDown}
              label={t("down", { number })}
              disabled={number === steps.length}
              onClick={() => swapWithNext(index)}
            />
            <IconButton
              icon={Trash2}
              label={t("remove", { number })}
              disabled={steps.length === 1}
              onClick={() => setSteps(steps.toSpliced(index, 1))}
            />
          </>
        );
        return (
          <Card key={key} title={t("step", { number })} actions={actions}>
            <StepFields name={`route.${index}`} step={step} choices={choices} />
          </Card>
        );
      })}
      <Button className="self-start" disabled={steps.length >= maxSteps} onClick={add}>
        <Plus />
        {t("add")}
      </Button>
    </Stack>
  );
}

interface IconButtonProps {
  icon: IconComponent;
  label: string;
  disabled: boolean;
  onClick: () => void;
}

function IconButton({ icon: Icon, label, ...button }: IconButtonProps): ReactNode {
  return (
    <Button variant="ghost" size="icon" aria-label={label} title={label} {...button}>
      <Icon />
    </Button>
  );
}
