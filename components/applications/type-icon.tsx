import type { ReactNode } from "react";
import {
  BadgeCheck,
  ClockAlert,
  DoorOpen,
  FileText,
  Moon,
  Plane,
  TreePalm,
  UserPlus,
  type IconComponent,
} from "@/components/ui/icons";

const ICONS: Partial<Record<string, IconComponent>> = {
  leave: TreePalm,
  overtime: Moon,
  business_trip: Plane,
  attendance_correction: ClockAlert,
  regularization: BadgeCheck,
  resignation: DoorOpen,
  onboarding: UserPlus,
};

export function TypeIcon({ type, muted }: { type: string; muted?: boolean }): ReactNode {
  const Icon = ICONS[type] ?? FileText;
  const colours = muted ? "bg-subtle text-muted" : "bg-accent-soft text-accent";
  return (
    <span className={`flex size-9 shrink-0 items-center justify-center rounded-lg ${colours}`}>
      <Icon className="size-4.5" />
    </span>
  );
}
