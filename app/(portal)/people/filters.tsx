import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField } from "@/components/form";
import { DepartmentFilter, SearchFilter } from "@/components/people/filter-fields";
import { FilterBar } from "@/components/ui/filter-bar";
import type { DepartmentView } from "@/lib/forms/department";
import { SIGN_IN_FILTERS, STATUSES } from "@/lib/forms/employee";

interface FiltersProps {
  query: Record<string, string>;
  departments: DepartmentView[];
  isHr: boolean;
}

export function Filters({ query, departments, isHr }: FiltersProps): ReactNode {
  const t = useTranslations("people");
  return (
    <FilterBar path="/people">
      <SearchFilter value={query.search} />
      <DepartmentFilter departments={departments} value={query.departmentId} />
      {isHr && (
        <SelectField
          name="status"
          label={t("fields.status")}
          placeholder={t("directory.current")}
          options={STATUSES.map((value) => ({ value, label: t(`statuses.${value}`) }))}
          defaultValue={query.status}
        />
      )}
      {isHr && (
        <SelectField
          name="signIn"
          label={t("signIn.label")}
          placeholder={t("signIn.any")}
          options={SIGN_IN_FILTERS.map((value) => ({ value, label: t(`signIn.${value}`) }))}
          defaultValue={query.signIn}
        />
      )}
    </FilterBar>
  );
}
