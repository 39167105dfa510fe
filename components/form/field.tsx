"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { createContext, use, useId, type ReactNode } from "react";
import { CircleAlert } from "@/components/ui/icons";
import { typeField, type FieldType } from "@/lib/forms/form-data";
import type { Problem } from "./problems";

/** Null outside a `Form`, as in a filter bar. */
export const ProblemsContext = createContext<Problem[] | null>(null);

export interface FieldProps {
  /** The path in the action's input, such as `details.from` or `steps.0.approver`. */
  name: string;
  label: string;
  hint?: ReactNode;
  /** What the browser can already tell is wrong. It takes the place of the server's error. */
  problem?: string;
  /** Shows "optional" beside the label. */
  optional?: boolean;
  /** Sends null for a blank, instead of leaving the field out. */
  nullable?: boolean;
  /** Hides the label from sight. Screen readers still read it. */
  hideLabel?: boolean;
  disabled?: boolean;
  className?: string;
}

/** Spread these on the control. */
export interface ControlProps {
  id: string;
  name: string;
  disabled?: boolean;
  "aria-describedby"?: string;
  "aria-invalid"?: true;
}

interface FrameProps extends FieldProps {
  sends?: FieldType;
  /** `group` is for several controls under one legend; `inline` puts the label after its box. */
  layout?: "stacked" | "group" | "inline";
  children: (control: ControlProps) => ReactNode;
}

/** Separates what `Field` takes from what belongs on the control. */
export function splitProps<Props extends FieldProps>(
  props: Props,
): [FieldProps, Omit<Props, keyof FieldProps>] {
  const {
    name,
    label,
    hint,
    problem,
    optional,
    nullable,
    hideLabel,
    disabled,
    className,
    ...rest
  } = props;
  return [{ name, label, hint, problem, optional, nullable, hideLabel, disabled, className }, rest];
}

/** Tells the action how to read a field that is not plain text. */
export function DeclareType({ name, type }: { name: string; type: FieldType }): ReactNode {
  const isInForm = use(ProblemsContext) !== null;
  return isInForm && <input type="hidden" name={typeField(type)} value={name} />;
}

/** A label, a hint and an error around any control. Build a new kind of field on it. */
export function Field(props: FrameProps): ReactNode {
  const { name, label, hint, disabled, sends, layout = "stacked" } = props;
  const t = useTranslations("common.form");
  const id = useId();
  const refused = use(ProblemsContext)?.find(({ field }) => field?.name === name);
  const error = props.problem ?? refused?.message;
  const describedBy = clsx(hint && `${id}-hint`, error && `${id}-error`) || undefined;
  const isGroup = layout === "group";
  const [Frame, Label] = isGroup ? (["fieldset", "legend"] as const) : (["div", "label"] as const);

  const control = props.children({
    id,
    name,
    disabled,
    "aria-describedby": describedBy,
    "aria-invalid": error ? true : undefined,
  });
  return (
    <Frame
      data-field={name}
      data-label={label}
      data-control={id}
      aria-describedby={isGroup ? describedBy : undefined}
      className={clsx(
        "relative flex min-w-0 flex-col",
        layout === "inline" ? "gap-0.5 pl-7" : "gap-1.5",
        props.className,
      )}
    >
      <Label
        htmlFor={isGroup ? undefined : id}
        className={clsx("w-fit font-medium", isGroup && "mb-1.5", props.hideLabel && "sr-only")}
      >
        {label}
        {props.optional && <span className="font-normal text-muted"> {t("optional")}</span>}
      </Label>
      {control}
      {hint && (
        <div id={`${id}-hint`} className="text-[0.8125rem] text-muted">
          {hint}
        </div>
      )}
      {error && (
        <p id={`${id}-error`} className="flex gap-1.5 text-[0.8125rem] font-medium text-danger">
          <CircleAlert className="mt-0.5 size-3.5" />
          {error}
        </p>
      )}
      {sends && !disabled && <DeclareType name={name} type={sends} />}
      {props.nullable && !disabled && <DeclareType name={name} type="nullable" />}
    </Frame>
  );
}
