import { useTranslations } from "next-intl";
import type { Option } from "@/components/form";
import type { Messages } from "@/lib/i18n/message";
import type { FieldsProps } from "./props";

type Labels = Messages["forms"];

interface Fields {
  /** The name, label and first value of one of the details. */
  field(name: keyof Labels["fields"]): { name: string; label: string; defaultValue?: string };
  options<Name extends keyof Labels["choices"]>(
    name: Name,
    choices: readonly (keyof Labels["choices"][Name] & string)[],
  ): Option[];
  hint(name: keyof Labels["hints"]): string;
}

export function useFields(values: FieldsProps["values"]): Fields {
  const t = useTranslations("forms");
  return {
    field: (name) => ({
      name: `details.${name}`,
      label: t(`fields.${name}`),
      defaultValue: values[name],
    }),
    options: (name, choices) =>
      choices.map((value) => ({
        value,
        label: t(`choices.${name}.${value}` as Parameters<typeof t>[0]),
      })),
    hint: (name) => t(`hints.${name}`),
  };
}
