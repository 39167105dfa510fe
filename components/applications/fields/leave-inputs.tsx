"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import {
  HiddenField,
  SegmentedField,
  SelectField,
  TextAreaField,
  TimeField,
  type Option,
} from "@/components/form";
import { TypedDateField } from "@/components/form/typed-date-field";
import { LeavePicker, type PickerSource } from "@/components/leave/picker/leave-picker";
import { Grid } from "@/components/ui/layout";
import { isSupportedDate, type IsoDate } from "@/lib/time/dates";
import type { FieldsProps } from "./props";
import { useFields } from "./use-fields";

const UNITS = ["days", "halves", "hours"] as const;
const HALVES = ["am", "pm"] as const;

interface LeaveInputsProps extends Pick<FieldsProps, "values"> {
  types: Option[];
  /** Leave that is recorded for many people at once has no one calendar to show. */
  picker?: PickerSource;
}

function unitOf({ fromTime, fromHalf, toHalf }: FieldsProps["values"]): string {
  if (fromTime) return "hours";
  return fromHalf === "pm" || toHalf === "am" ? "halves" : "days";
}

export function LeaveInputs({ values, types, picker }: LeaveInputsProps): ReactNode {
  const t = useTranslations("forms");
  const { field, options, hint } = useFields(values);
  const [unit, setUnit] = useState(unitOf(values));
  const [from, setFrom] = useState(values.from ?? "");
  // The last day follows the first until it is chosen, so that one day off takes one date.
  const [chosenTo, setTo] = useState(values.to);
  const [fromHalf, setFromHalf] = useState(values.fromHalf ?? "am");
  const [toHalf, setToHalf] = useState(values.toHalf ?? "pm");
  const firstDay = isSupportedDate(from) ? from : "";
  const to = unit === "hours" ? firstDay : (chosenTo ?? firstDay);
  const isOneDay = firstDay === to;
  const awaitsEnd = unit !== "hours" && firstDay !== "" && chosenTo === undefined;

  function pick(date: IsoDate): void {
    const isEnd = awaitsEnd && date >= from;
    if (!isEnd) setFrom(date);
    setTo(isEnd ? date : undefined);
  }

  return (
    <>
      <SelectField {...field("leaveType")} options={types} />
      <SegmentedField
        name="unit"
        label={t("leave.unit")}
        options={UNITS.map((value) => ({ value, label: t(`leave.units.${value}`) }))}
        defaultValue={unit}
        onChange={(event) => setUnit(event.target.value)}
      />
      {picker && (
        <LeavePicker {...picker} from={from} to={to} awaitsEnd={awaitsEnd} onPick={pick} />
      )}
      <Grid className="min-[23rem]:grid-cols-2">
        <TypedDateField
          name="details.from"
          label={t(unit === "hours" ? "fields.date" : "fields.from")}
          value={from}
          onChange={setFrom}
        />
        {unit === "hours" ? (
          <HiddenField name="details.to" value={from} />
        ) : (
          <TypedDateField name="details.to" label={t("fields.to")} value={to} onChange={setTo} />
        )}
      </Grid>
      {unit === "halves" && (
        <Grid>
          <SegmentedField
            name="details.fromHalf"
            label={t(isOneDay ? "leave.half" : "fields.fromHalf")}
            options={options("fromHalf", HALVES)}
            defaultValue={fromHalf}
            onChange={(event) => setFromHalf(event.target.value)}
          />
          {isOneDay ? (
            <HiddenField name="details.toHalf" value={fromHalf} />
          ) : (
            <SegmentedField
              name="details.toHalf"
              label={t("fields.toHalf")}
              options={options("toHalf", HALVES)}
              defaultValue={toHalf}
              onChange={(event) => setToHalf(event.target.value)}
            />
          )}
        </Grid>
      )}
      {unit === "hours" && (
        <Grid className="min-[23rem]:grid-cols-2">
          {/* Times that are left out mean a whole day, so a blank goes as null and is refused. */}
          <TimeField {...field("fromTime")} nullable />
          <TimeField {...field("toTime")} nullable />
        </Grid>
      )}
      <TextAreaField {...field("reason")} optional hint={hint("leaveReason")} rows={2} />
    </>
  );
}
