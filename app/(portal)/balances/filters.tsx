import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField } from "@/components/form";
import { DepartmentFilter, SearchFilter } from "@/components/people/filter-fields";
import { FilterBar } from "@/components/ui/filter-bar";
import type { DepartmentView } from "@/lib/forms/department";

const YEARS_OFFERED = 12;

interface FiltersProps {
  query: Record<string, string>;
  departments: DepartmentView[];
  thisYear: number;
}

export function Filters({ query, departments, thisYear }: FiltersProps): ReactNode {
  const t = useTranslations();
  const near = Array.from({ length: YEARS_OFFERED }, (_, back) => String(thisYear + 1 - back));
  const years = query.year && !near.includes(query.year) ? [...near, query.year] : near;
  return (
    <FilterBar path="/balances" keep={{ type: query.type }}>
      <SearchFilter value={query.search} />
      <DepartmentFilter departments={departments} value={query.departmentId} />
      <SelectField
        name="year"
        label={t("balances.year")}
        placeholder={t("balances.currentYear")}
        options={years.map((year) => ({ value: year, label: t("balances.beginning", { year }) }))}
        defaultValue={query.year}
      />
    </FilterBar>
  );
}
