"use client";

import { useTranslations } from "next-intl";
import { useRef, type ReactNode } from "react";
import { FormActions } from "@/components/form";
import { useFormPreview } from "@/components/form/use-form-preview";
import { Alert } from "@/components/ui/alert";
import { DescriptionList } from "@/components/ui/description-list";
import { TextLink } from "@/components/ui/link";
import type { Preview } from "@/lib/forms/application-view";
import type { OvertimeClass } from "@/lib/forms/overtime";
import { review } from "./actions";
import { CostBar } from "./cost-bar";
import { LeaveCost } from "./leave-cost";
import { RouteSteps } from "./route-steps";

interface DraftPreviewProps {
  initial?: Preview;
  isLeave: boolean;
  /** The button that submits the form. */
  children: ReactNode;
}

/** What the application would cost and who would decide it, kept in step with its form. */
export function DraftPreview({ initial, isLeave, children }: DraftPreviewProps): ReactNode {
  const t = useTranslations();
  const section = useRef<HTMLElement>(null);
  const { result, isPending, isSubmitted } = useFormPreview(section, review);
  const { preview = initial, leave, objection } = (result?.ok && result.data) || {};
  const overtime = !leave &&
    preview?.hours &&
    preview.category && [
      t("forms.amounts.hours", { hours: preview.hours }),
      t(`forms.overtimeClasses.${preview.category as OvertimeClass}`),
    ];

  return (
    <>
      <section
        ref={section}
        aria-label={t("forms.preview.title")}
        aria-busy={isPending}
        className="fades-while-busy rounded-lg border bg-canvas p-3.5"
      >
        <div
          aria-live="polite"
          className="flex flex-col gap-3 mb-3.5 border-b pb-3.5 empty:m-0 empty:border-0 empty:p-0"
        >
          {leave && <LeaveCost leave={leave} />}
          {overtime ? (
            <DescriptionList
              items={[{ term: t("forms.leave.counted"), value: overtime.join(" · ") }]}
            />
          ) : null}
          {/* Once the form is submitted, its own error summary says what is wrong. */}
          {objection && !isSubmitted && (
            <Alert tone="warning" title={objection.message}>
              {objection.existingId && (
                <TextLink href={`/applications/${objection.existingId}`} target="_blank">
                  {t("common.form.openExisting")}
                </TextLink>
              )}
            </Alert>
          )}
        </div>
        <h2 className="mb-3 font-semibold">{t("forms.route.title")}</h2>
        {preview && <RouteSteps steps={preview.steps} />}
        {preview?.dependsOnDetails && (
          <p className="mt-3 text-muted">{t("forms.preview.dependsOnDetails")}</p>
        )}
      </section>
      {isLeave ? (
        <CostBar
          leave={leave}
          isPending={isPending}
          objection={isSubmitted ? undefined : objection?.message}
        >
          {children}
        </CostBar>
      ) : (
        <FormActions>{children}</FormActions>
      )}
    </>
  );
}
