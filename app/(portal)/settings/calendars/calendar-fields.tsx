import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField, TextField } from "@/components/form";
import { Grid } from "@/components/ui/layout";
import type { Region } from "@/lib/calendar/regions";

interface CalendarFieldsProps {
  regions: Region[];
  name?: string;
  region?: string | null;
}

export function CalendarFields({ regions, name, region }: CalendarFieldsProps): ReactNode {
  const t = useTranslations("calendars.settings");
  return (
    <Grid>
      <TextField name="name" label={t("name")} defaultValue={name} autoComplete="off" />
      <SelectField
        name="region"
        nullable
        label={t("region")}
        placeholder={t("noRegion")}
        options={regions.map((each) => ({ value: each.code, label: each.name }))}
        defaultValue={region ?? undefined}
      />
    </Grid>
  );
}
