import * as z from "zod";
import { applyChinaOvertime } from "@/lib/attendance/working-time";
import { requireHr, type Actor } from "@/lib/auth/actor";
import { chooseRegion } from "@/lib/calendar/edit-calendar";
import { line } from "@/lib/forms/fields";
import type { LeavePreset } from "@/lib/forms/leave-types";
import { parseInput } from "@/lib/forms/parse";
import { applyLeavePreset } from "@/lib/leave/presets";

const PRESET_BY_COUNTRY: Record<string, LeavePreset> = { CN: "cn", GB: "uk" };

const regionChoice = z.strictObject({ region: line(20).toUpperCase() });

/** Gives a company its region's holidays and, where there is a preset, its statutory rules. */
export async function settleInRegion(
  actor: Actor,
  input: unknown,
): Promise<LeavePreset | undefined> {
  requireHr(actor);
  const { region } = parseInput(regionChoice, input);
  await chooseRegion(actor, { region });

  const preset = PRESET_BY_COUNTRY[region.slice(0, 2)];
  if (preset) await applyLeavePreset(actor, preset);
  if (preset === "cn") await applyChinaOvertime(actor);
  return preset;
}
