import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField } from "@/components/form";
import { APPLICATION_STATUSES } from "@/lib/forms/application";
import { APPLICATION_TYPES } from "@/lib/forms/types";

export function TypeFilter({ value }: { value?: string }): ReactNode {
  const t = useTranslations();
  return (
    <SelectField
      name="type"
      label={t("forms.list.type")}
      hideLabel
      placeholder={t("forms.list.anyType")}
      defaultValue={value}
      options={APPLICATION_TYPES.map((type) => ({
        value: type,
        label: t(`applications.types.${type}`),
      }))}
    />
  );
}

export function StatusFilter({ value }: { value?: string }): ReactNode {
  const t = useTranslations();
  const statuses = APPLICATION_STATUSES.map((status) => ({
    value: status,
    label: t(`applications.statuses.${status}`),
  }));
  return (
    <SelectField
      name="status"
      label={t("forms.list.status")}
      hideLabel
      placeholder={t("forms.list.anyStatus")}
      defaultValue={value}
      options={[{ value: "open", label: t("forms.list.open") }, ...statuses]}
    />
  );
}
