import type { ReactNode } from "react";
import { DateField, TextAreaField, TimeField } from "@/components/form";
import { Grid } from "@/components/ui/layout";
import type { FieldsProps } from "./props";
import { useFields } from "./use-fields";

export function AttendanceCorrectionFields({ values }: FieldsProps): ReactNode {
  const { field, hint } = useFields(values);
  return (
    <>
      <Grid>
        <DateField {...field("date")} />
      </Grid>
      <Grid>
        <TimeField {...field("clockIn")} hint={hint("correction")} />
        <TimeField {...field("clockOut")} />
      </Grid>
      <TextAreaField {...field("reason")} />
    </>
  );
}
