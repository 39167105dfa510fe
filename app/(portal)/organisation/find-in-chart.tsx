"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { PersonPicker } from "@/components/people/person-picker";

export function FindInChart({ label }: { label: string }): ReactNode {
  const router = useRouter();
  return (
    <PersonPicker
      name="person"
      label={label}
      className="sm:max-w-xs"
      onChange={(person) => person && router.push(`/organisation?person=${person.id}`)}
    />
  );
}
