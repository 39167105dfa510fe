// The fields of a `FilterBar` over a list of people.
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField, TextField } from "@/components/form";
import { MAX_SEARCH_LENGTH } from "@/lib/forms/employee";

export function SearchFilter({ value }: { value?: string }): ReactNode {
  const t = useTranslations("people.directory");
  return (
    <TextField
      type="search"
      name="search"
      label={t("search")}
      maxLength={MAX_SEARCH_LENGTH}
      defaultValue={value}
    />
  );
}

interface DepartmentFilterProps {
  departments: { id: string | bigint; name: string }[];
  value?: string;
}

/** Shows nothing in a company without departments. */
export function DepartmentFilter({ departments, value }: DepartmentFilterProps): ReactNode {
  const t = useTranslations("people");
  if (departments.length === 0) return null;
  return (
    <SelectField
      name="departmentId"
      label={t("fields.department")}
      placeholder={t("directory.anyDepartment")}
      options={departments.map(({ id, name }) => ({ value: String(id), label: name }))}
      defaultValue={value}
    />
  );
}
