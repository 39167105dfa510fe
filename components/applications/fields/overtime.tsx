import type { ReactNode } from "react";
import { DateField, SegmentedField, TextAreaField, TimeField } from "@/components/form";
import { Grid } from "@/components/ui/layout";
import type { FieldsProps } from "./props";
import { useFields } from "./use-fields";

export function OvertimeFields({ values }: FieldsProps): ReactNode {
  const { field, options, hint } = useFields(values);
  return (
    <>
      <Grid>
        <DateField {...field("date")} />
      </Grid>
      <Grid>
        <TimeField {...field("fromTime")} />
        <TimeField {...field("toTime")} hint={hint("pastMidnight")} />
      </Grid>
      <SegmentedField
        {...field("compensation")}
        defaultValue={values.compensation ?? "pay"}
        options={options("compensation", ["pay", "time_off"])}
      />
      <TextAreaField {...field("reason")} />
    </>
  );
}
