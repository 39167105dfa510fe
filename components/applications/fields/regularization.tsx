import type { ReactNode } from "react";
import { TextAreaField } from "@/components/form";
import type { FieldsProps } from "./props";
import { useFields } from "./use-fields";

export function RegularizationFields({ values }: FieldsProps): ReactNode {
  const { field, hint } = useFields(values);
  return (
    <>
      <TextAreaField {...field("selfReview")} hint={hint("selfReview")} rows={8} />
      {values.reason && <TextAreaField {...field("reason")} optional />}
    </>
  );
}
