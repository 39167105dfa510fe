import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TimeField } from "@/components/form";
import type { Shift } from "@/lib/forms/shift";

export function ShiftFields({ name, shift }: { name: string; shift: Shift }): ReactNode {
  const t = useTranslations("calendars.shift");
  return (
    <div className="grid grid-cols-2 gap-4">
      {(["start", "end", "breakStart", "breakEnd"] as const).map((field) => (
        <TimeField
          key={field}
          name={`${name}.${field}`}
          label={t(field)}
          optional={field.startsWith("break")}
          defaultValue={shift[field]}
          className="justify-end"
        />
      ))}
    </div>
  );
}
