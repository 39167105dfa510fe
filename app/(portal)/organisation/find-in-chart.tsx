"use client";

import type { ReactNode } from "react";
import { PersonPicker } from "@/components/people/person-picker";
import { useNavigation } from "@/components/ui/pending";

export function FindInChart({ label }: { label: string }): ReactNode {
  const { navigate } = useNavigation();
  return (
    <PersonPicker
      name="person"
      label={label}
      className="sm:max-w-xs"
      onChange={(person) =>
        person && navigate((router) => router.push(`/organisation?person=${person.id}`))
      }
    />
  );
}
