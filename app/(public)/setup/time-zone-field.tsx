"use client";

import type { ReactNode } from "react";
import { SelectField } from "@/components/form";
import { useBrowserValue } from "@/components/use-browser-value";

const browserZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** Starts on the browser's own zone, which the server cannot know. */
export function TimeZoneField({ label, zones }: { label: string; zones: string[] }): ReactNode {
  const guess = useBrowserValue(browserZone, "UTC");
  const options = [...new Set([...zones, "UTC", guess])].map((zone) => ({
    value: zone,
    label: zone.replaceAll("_", " "),
  }));
  return (
    <SelectField key={guess} name="timeZone" label={label} options={options} defaultValue={guess} />
  );
}
