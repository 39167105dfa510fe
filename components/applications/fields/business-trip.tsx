import type { ReactNode } from "react";
import { DateField, TextAreaField, TextField } from "@/components/form";
import { Grid } from "@/components/ui/layout";
import type { FieldsProps } from "./props";
import { useFields } from "./use-fields";

export function BusinessTripFields({ values }: FieldsProps): ReactNode {
  const { field, hint } = useFields(values);
  return (
    <>
      <TextField {...field("destination")} />
      <Grid>
        <DateField {...field("from")} />
        <DateField {...field("to")} />
      </Grid>
      <TextAreaField {...field("purpose")} hint={hint("trip")} />
      {values.reason && <TextAreaField {...field("reason")} optional />}
    </>
  );
}
