import { CircleAlert, CircleCheck, Info, TriangleAlert, type IconComponent } from "./icons";

export type Tone = "neutral" | "info" | "success" | "warning" | "danger";

export const TONE_COLOURS: Record<Tone, string> = {
  neutral: "bg-subtle text-muted",
  info: "bg-accent-soft text-accent",
  success: "bg-success-soft text-success",
  warning: "bg-warning-soft text-warning",
  danger: "bg-danger-soft text-danger",
};

export const TONE_ICONS: Record<Tone, IconComponent> = {
  neutral: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};
