import * as z from "zod";
import type { Company } from "@/lib/company/company";
import { defineSetting } from "@/lib/company/configuration";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import type { Db } from "@/lib/db/types";
import {
  countedInHours,
  leavePolicy,
  type DatedPolicyView,
  type LeavePolicy,
  type LeaveTypeView,
} from "@/lib/forms/leave-types";
import { invalidField, Refusal } from "@/lib/refusal";
import type { IsoDate } from "@/lib/time/dates";
import { dateIn } from "@/lib/time/zones";
import { loadHolidayCost, type HolidayCost } from "./included-holidays";
import { isDated, policyVersions, versionOn } from "./policy-versions";
import { leaveTypeName, standardName, type StandardCode } from "./type-names";

/** The type that overtime credits. */
export const TIME_OFF = "time_off";

const leaveType = z.object({
  code: z.string(),
  name: z.string(),
  offered: z.boolean(),
  /** Earlier policies stay, since closed years are still worked out from them. */
  versions: policyVersions,
});

/** `holidayCost` is not stored. It comes with a type whose allowance includes public holidays. */
export type LeaveType = z.output<typeof leaveType> & { holidayCost?: HolidayCost };

function standardType(code: StandardCode, policy: z.input<typeof leavePolicy>): LeaveType {
  const version = { since: "1900-01-01", policy: leavePolicy.parse(policy) };
  return { code, name: standardName(code), offered: true, versions: [version] };
}

const STANDARD_TYPES = [
  standardType("annual", { daysPerYear: 20 }),
  standardType("sick", { daysPerYear: null }),
  standardType("unpaid", { daysPerYear: null }),
  standardType(TIME_OFF, { daysPerYear: 0, carryOverMaxDays: 365 }),
];

/** Overtime is earned in hours, so time off in lieu is spent in hours, whatever was stored. */
export function withFixedUnit<Policy extends LeavePolicy>(code: string, policy: Policy): Policy {
  return code === TIME_OFF ? countedInHours(policy) : policy;
}

const storedType = leaveType.overwrite((type) => {
  for (const version of type.versions) version.policy = withFixedUnit(type.code, version.policy);
  return type;
});

export const leaveSetting = defineSetting(
  "leave",
  z.object({ types: z.array(storedType).prefault(STANDARD_TYPES) }),
);

export async function withHolidayCosts(
  from: Db,
  company: Company,
  types: LeaveType[],
): Promise<LeaveType[]> {
  const needsThem = ({ versions }: LeaveType): boolean =>
    versions.some(({ policy }) => policy.includesHolidays);
  if (!types.some(needsThem)) return types;
  const holidayCost = await loadHolidayCost(from, company);
  return types.map((type) => (needsThem(type) ? { ...type, holidayCost } : type));
}

export async function readLeaveTypes(from: Db, company: Company): Promise<LeaveType[]> {
  return withHolidayCosts(from, company, (await leaveSetting.read(from, company)).types);
}

/** The type that a form's `leaveType` field names. */
export function pickLeaveType(types: LeaveType[], code: string): LeaveType {
  const type = types.find((candidate) => candidate.code === code);
  if (type) return type;
  const options = types.filter(({ offered }) => offered).map((candidate) => candidate.code);
  throw invalidField("leaveType", "validation.oneOf", { options: options.join(", ") });
}

export async function readLeaveType(from: Db, company: Company, code: string): Promise<LeaveType> {
  return pickLeaveType(await readLeaveTypes(from, company), code);
}

export function policyOn({ versions }: LeaveType, date: IsoDate): LeavePolicy {
  return versionOn(versions, date).policy;
}

export function currentPolicy(type: LeaveType, company: Company): LeavePolicy {
  return policyOn(type, dateIn(company.timeZone, new Date()));
}

function presentLeaveType(actor: Actor, type: LeaveType): LeaveTypeView {
  const { code, offered } = type;
  return {
    code,
    name: leaveTypeName(actor.locale, type),
    offered,
    ...currentPolicy(type, actor.company),
  };
}

/** Every type, named in the actor's language. A form shows only those that are `offered`. */
export async function listLeaveTypes(actor: Actor): Promise<LeaveTypeView[]> {
  const types = await readLeaveTypes(db(), actor.company);
  return types.map((type) => presentLeaveType(actor, type));
}

/** The policies of a type that were saved with a date, oldest first. */
export async function listDatedPolicies(actor: Actor, code: string): Promise<DatedPolicyView[]> {
  const types = await readLeaveTypes(db(), actor.company);
  const type = types.find((candidate) => candidate.code === code.toLowerCase());
  if (!type) throw new Refusal("not_found");
  return type.versions.filter(isDated).map(({ since, policy }) => ({ from: since, ...policy }));
}
