import type { ReactNode } from "react";
import { DateField, TextAreaField } from "@/components/form";
import { Grid } from "@/components/ui/layout";
import type { FieldsProps } from "./props";
import { useFields } from "./use-fields";

export function ResignationFields({ values }: FieldsProps): ReactNode {
  const { field, hint } = useFields(values);
  return (
    <>
      <Grid>
        <DateField {...field("lastDay")} hint={hint("lastDay")} />
      </Grid>
      <TextAreaField {...field("reason")} rows={5} />
    </>
  );
}
