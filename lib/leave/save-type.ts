import * as z from "zod";
import type { Company } from "@/lib/company/company";
import { changeConfiguration } from "@/lib/company/configuration";
import { requireHr, type Actor } from "@/lib/core/actor";
import { recordEvents } from "@/lib/core/audit";
import { enqueue } from "@/lib/core/enqueue";
import { findFirstRequest, refuseSharedKey, stampRequest } from "@/lib/core/idempotency";
import type { Db } from "@/lib/db/types";
import { isoDate } from "@/lib/forms/fields";
import {
  leaveTypeCode,
  leaveTypeForm,
  MAX_DATED_POLICIES,
  MAX_LEAVE_TYPES,
  type SavedLeaveType,
} from "@/lib/forms/leave-types";
import { parseInput } from "@/lib/forms/parse";
import { checkOfferedTo } from "@/lib/people/offered-to";
import { invalidField } from "@/lib/refusal";
import { fromDbDate, type IsoDate } from "@/lib/time/dates";
import { dateIn } from "@/lib/time/zones";
import {
  isDated,
  withDatedPolicy,
  withFirstYearStart,
  withoutDatedPolicy,
  withUndatedPolicy,
} from "./policy-versions";
import {
  leaveSetting,
  pickLeaveType,
  policyOn,
  TIME_OFF,
  withFixedUnit,
  type LeaveType,
} from "./types";

interface RemovedPolicy {
  code: string;
  from: IsoDate;
  removed: true;
}

type TypeEdit = SavedLeaveType | RemovedPolicy;

export interface TypesChange {
  /** What was asked for, by which a repeat of it is recognised. */
  request: object;
  edits(present: LeaveType[], company: Company): TypeEdit[];
}

interface Dates {
  today: IsoDate;
  /** When the first person was entered. */
  recordsBegan: IsoDate;
}

function withPolicy(
  existing: LeaveType | undefined,
  next: SavedLeaveType,
  dates: Dates,
): LeaveType {
  const { code, name, offered, from, ...policy } = next;
  const earlier = existing?.versions ?? [];
  const versions = from
    ? withDatedPolicy(earlier, from, policy)
    : withUndatedPolicy(withFirstYearStart(earlier, policy, dates), dates.today, policy);
  if (versions.filter(isDated).length > MAX_DATED_POLICIES) {
    throw invalidField("from", "terms.errors.tooManyPolicies", { maximum: MAX_DATED_POLICIES });
  }
  return { code, name, offered, versions };
}

function withoutPolicy(type: LeaveType, from: IsoDate): LeaveType {
  const [first, ...later] = withoutDatedPolicy(type.versions, from);
  if (!first) throw invalidField("from", "terms.errors.onlyPolicy");
  return { ...type, versions: [first, ...later] };
}

function withEdit(types: LeaveType[], edit: TypeEdit, dates: Dates): LeaveType[] {
  const existing = types.find((type) => type.code === edit.code);
  const saved =
    "removed" in edit
      ? withoutPolicy(pickLeaveType(types, edit.code), edit.from)
      : withPolicy(existing, edit, dates);
  if (existing) return types.map((type) => (type === existing ? saved : type));
  if (types.length >= MAX_LEAVE_TYPES) {
    throw invalidField("code", "leave.errors.tooManyTypes", { maximum: MAX_LEAVE_TYPES });
  }
  return [...types, saved];
}

/** What a change makes of the types. Saving it and previewing it both begin here. */
export async function planLeaveTypes(
  from: Db,
  company: Company,
  change: TypesChange,
): Promise<{ types: LeaveType[]; edits: TypeEdit[] }> {
  const today = dateIn(company.timeZone, new Date());
  const { types: present } = await leaveSetting.read(from, company);
  const edits = change.edits(present, company);
  for (const edit of edits) if (!("removed" in edit)) await checkOfferedTo(from, company, edit);
  const { _min } = await from.employee.aggregate({ _min: { addedOn: true } });
  const dates = { today, recordsBegan: fromDbDate(_min.addedOn) ?? today };
  return { edits, types: edits.reduce((list, edit) => withEdit(list, edit, dates), present) };
}

/** If so, leave that is filed already has to be recounted. */
function changesUnit(before: LeaveType, after: LeaveType): boolean {
  return [...before.versions, ...after.versions].some(
    ({ since }) => policyOn(before, since).unit !== policyOn(after, since).unit,
  );
}

export function changeLeaveTypes(
  actor: Actor,
  change: TypesChange,
  key?: string | null,
): Promise<void> {
  requireHr(actor);
  const stamp = stampRequest(actor, key, change.request);
  return changeConfiguration(async (tx, company) => {
    if (await findFirstRequest(tx, stamp)) return;
    const { types, edits } = await planLeaveTypes(tx, company, change);
    const { types: before } = await leaveSetting.read(tx, company);
    await leaveSetting.write(tx, { types });
    if (before.some((type) => changesUnit(type, pickLeaveType(types, type.code)))) {
      await enqueue(tx, "schedule.changed", {});
    }
    const events = edits.map((data, index) => ({
      kind: "leave.type_saved" as const,
      actorId: actor.id,
      data,
      ...(index === 0 && stamp),
    }));
    await recordEvents(tx, events).catch(refuseSharedKey);
  });
}

export function parseLeaveType(code: unknown, input: unknown): SavedLeaveType {
  const key = parseInput(z.object({ code: leaveTypeCode }), { code });
  const type = { ...key, ...parseInput(leaveTypeForm, input) };
  if (type.code === TIME_OFF && type.daysPerYear === null) {
    const field = type.unit === "hours" ? "hoursPerYear" : "daysPerYear";
    throw invalidField(field, "leave.errors.timeOffNeedsBalance");
  }
  return withFixedUnit(type.code, type);
}

export function savingType(type: SavedLeaveType): TypesChange {
  return { request: { leaveType: type }, edits: () => [type] };
}

/** It is no error if the type has no policy of that date. */
export function removingPolicy(address: unknown): TypesChange {
  const removal = parseInput(z.strictObject({ code: leaveTypeCode, from: isoDate }), address);
  return { request: { removedPolicy: removal }, edits: () => [{ ...removal, removed: true }] };
}

/** Adds a type, or gives it a whole policy: from a date, or else in place of today's. */
export async function saveLeaveType(
  actor: Actor,
  code: unknown,
  input: unknown,
  key?: string | null,
): Promise<SavedLeaveType> {
  requireHr(actor);
  const type = parseLeaveType(code, input);
  await changeLeaveTypes(actor, savingType(type), key);
  return type;
}

/** As `saveLeaveType`, but a code that is taken is refused instead of overwritten. */
export async function addLeaveType(actor: Actor, code: unknown, input: unknown): Promise<void> {
  requireHr(actor);
  const type = parseLeaveType(code, input);
  const edits: TypesChange["edits"] = (present) => {
    const isTaken = present.some((existing) => existing.code === type.code);
    if (isTaken) throw invalidField("code", "leave.errors.codeTaken");
    return [type];
  };
  await changeLeaveTypes(actor, { ...savingType(type), edits });
}
