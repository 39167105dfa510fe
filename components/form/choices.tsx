"use client";

import type { ChangeEventHandler, ComponentProps, ReactNode } from "react";
import { ChevronDown } from "@/components/ui/icons";
import { Field, splitProps, type FieldProps } from "./field";

export interface Option {
  value: string;
  label: string;
  hint?: string;
  disabled?: boolean;
}

interface SelectProps extends FieldProps, Omit<ComponentProps<"select">, keyof FieldProps> {
  options: readonly Option[];
  /** The label of a first, blank option. */
  placeholder?: string;
  /** Sends the chosen value as a number. */
  numeric?: boolean;
}

export function SelectField({ options, placeholder, numeric, ...props }: SelectProps): ReactNode {
  const [field, select] = splitProps(props);
  return (
    <Field {...field} sends={numeric ? "number" : undefined}>
      {(control) => (
        <div className="relative">
          <select className="control appearance-none truncate pr-8" {...control} {...select}>
            {placeholder !== undefined && <option value="">{placeholder}</option>}
            {options.map(({ value, label, disabled }) => (
              <option key={value} value={value} disabled={disabled}>
                {label}
              </option>
            ))}
          </select>
          <ChevronDown className="absolute inset-y-0 right-2.5 my-auto text-muted" />
        </div>
      )}
    </Field>
  );
}

/** Sends true or false. */
export function CheckboxField(props: FieldProps & ComponentProps<"input">): ReactNode {
  const [field, input] = splitProps(props);
  return (
    <Field {...field} layout="inline" sends="boolean">
      {(control) => (
        <input
          type="checkbox"
          className="absolute top-px left-0 size-4.5"
          {...control}
          {...input}
        />
      )}
    </Field>
  );
}

interface GroupProps<Value> extends FieldProps {
  options: readonly Option[];
  defaultValue?: Value;
  value?: Value;
  onChange?: ChangeEventHandler<HTMLInputElement>;
}

function inputProps(group: GroupProps<string | string[]>, option: Option): ComponentProps<"input"> {
  const holds = (chosen?: string | string[]): boolean => [chosen].flat().includes(option.value);
  return {
    name: group.name,
    value: option.value,
    disabled: group.disabled || option.disabled,
    onChange: group.onChange,
    ...(group.value === undefined
      ? { defaultChecked: holds(group.defaultValue) }
      : { checked: holds(group.value) }),
  };
}

function OptionList(props: GroupProps<string | string[]> & { type: string }): ReactNode {
  const { type, ...group } = props;
  return (
    <Field {...group} layout="group" sends={type === "checkbox" ? "list" : undefined}>
      {({ id }) => (
        <div id={id} className="flex flex-col gap-1">
          {group.options.map((option) => (
            <label key={option.value} className="flex w-fit gap-2.5 py-1">
              <input
                type={type}
                className="mt-px size-4.5 shrink-0"
                {...inputProps(group, option)}
              />
              <span className="min-w-0">
                {option.label}
                {option.hint && (
                  <span className="block text-[0.8125rem] text-muted">{option.hint}</span>
                )}
              </span>
            </label>
          ))}
        </div>
      )}
    </Field>
  );
}

export function RadioField(props: GroupProps<string>): ReactNode {
  return <OptionList type="radio" {...props} />;
}

/** Sends the list of ticked values, which may be empty. */
export function CheckboxGroupField(props: GroupProps<string[]>): ReactNode {
  return <OptionList type="checkbox" {...props} />;
}

/** Radio buttons side by side, for two to four short options. */
export function SegmentedField(props: GroupProps<string>): ReactNode {
  return (
    <Field {...props} layout="group">
      {({ id }) => (
        <div id={id} className="flex gap-0.5 rounded-lg bg-subtle p-0.5 sm:w-fit">
          {props.options.map((option) => (
            <label
              key={option.value}
              className="relative flex min-h-10 grow items-center justify-center rounded-md border border-transparent px-3 text-center font-medium text-muted has-checked:border-line-strong has-checked:bg-surface has-checked:text-ink has-disabled:opacity-55 sm:min-h-8"
            >
              <input
                type="radio"
                className="absolute inset-0 size-full cursor-pointer appearance-none rounded-md"
                {...inputProps(props, option)}
              />
              {option.label}
            </label>
          ))}
        </div>
      )}
    </Field>
  );
}
