// What a request costs and leaves, for the form before filing and for the approver afterwards.
import { sumOf } from "@/lib/base/sum";
import { loadSchedule } from "@/lib/calendar/schedule";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import { leaveForm, type LeaveDetails } from "@/lib/forms/leave";
import type { LeaveUnit } from "@/lib/forms/leave-types";
import { parseInput } from "@/lib/forms/parse";
import { loadPerson, type Person } from "@/lib/people/person";
import { loadPersonForViewer } from "@/lib/people/rights";
import type { IsoDate } from "@/lib/time/dates";
import { yearOf } from "@/lib/time/months";
import { balanceOn, buildAccounts, hasBalance, type LedgerSum } from "./account";
import { chargeLeave } from "./charge";
import { checkHours } from "./count";
import { toDays } from "./days";
import { ledgerSum, opposite, readApplicationSums, readLedger } from "./ledger";
import { includesDate } from "./periods";
import { findReplacingLeave } from "./replacement";
import { leaveTypeName } from "./type-names";
import { policyOn, readLeaveType, type LeaveType } from "./types";
import { leaveYears } from "./years";

export interface LeavePreview {
  typeName: string;
  /** The figures are in days all the same, as in a balance. */
  unit: LeaveUnit;
  days: number;
  /** Each leave year that is charged. `availableAfter` is null for a type without a balance. */
  years: { from: IsoDate; to: IsoDate; days: number; availableAfter: number | null }[];
  /** Calendar years of the request whose holidays are not known yet, so the count may change. */
  yearsWithoutHolidays: number[];
}

function daysOf(sums: LedgerSum[]): number {
  return toDays(sumOf(sums, ({ pending, used }) => pending + used));
}

/** `ledger` includes `charged`. Each balance is as on the request's last day in that year. */
async function buildPreview(
  actor: Actor,
  person: Person,
  type: LeaveType,
  details: LeaveDetails,
  { ledger, charged }: { ledger: LedgerSum[]; charged: LedgerSum[] },
): Promise<LeavePreview> {
  const ends = [details.from, details.to];
  const years = buildAccounts(leaveYears(type, person, ends), ledger).flatMap((account) => {
    const { from, to } = account;
    const days = daysOf(charged.filter(({ date }) => includesDate(account, date)));
    const { available } = balanceOn(account, details.to < to ? details.to : to);
    const availableAfter = hasBalance(account) ? toDays(available) : null;
    return days > 0 ? [{ from, to, days, availableAfter }] : [];
  });
  const schedule = await loadSchedule(db(), actor.company, person);
  const unknown = ends.filter((date) => !schedule.day(date).hasHolidayData);
  return {
    typeName: leaveTypeName(actor.locale, type),
    unit: policyOn(type, details.from).unit,
    days: daysOf(charged),
    years,
    yearsWithoutHolidays: [...new Set(unknown.map(yearOf))],
  };
}

/**
 * The preview in the form. `replacesId` is the application that is being edited, if any.
 */
export async function previewLeave(
  actor: Actor,
  personId: bigint,
  input: unknown,
  replacesId?: bigint,
): Promise<LeavePreview> {
  const person = await loadPersonForViewer(actor, personId);
  const details = parseInput(leaveForm, input);
  checkHours(await loadSchedule(db(), actor.company, person), details);
  return previewInPlaceOf(actor, person, details, replacesId);
}

/** As it would be with these details, and without whatever the replaced application holds. */
async function previewInPlaceOf(
  actor: Actor,
  person: Person,
  details: LeaveDetails,
  replacesId?: bigint,
): Promise<LeavePreview> {
  const type = await readLeaveType(db(), actor.company, details.leaveType);
  const replacedBy = await findReplacingLeave(db(), person, replacesId);
  const charges = await chargeLeave(db(), actor.company, person, type, details, replacedBy);
  const charged = charges.map(({ date, minutes }) => ledgerSum(date, { pending: minutes }));
  const held = (replacesId ? await readApplicationSums(db(), replacesId) : []).filter(
    ({ owner, leaveType }) => owner.id === person.id && leaveType === type.code,
  );
  const ledger = [
    ...(await readLedger(db(), person, type.code)),
    ...held.map(opposite),
    ...charged,
  ];
  return buildPreview(actor, person, type, details, { ledger, charged });
}

/**
 * The approver's preview, from what the ledger holds. Pass an application that the actor may see.
 */
export async function previewFiledLeave(
  actor: Actor,
  application: { id: string; applicantId: string; details: unknown; amendment?: object },
): Promise<LeavePreview> {
  const details = application.details as LeaveDetails;
  const person = await loadPerson(db(), BigInt(application.applicantId));
  if (application.amendment)
    return previewInPlaceOf(actor, person, details, BigInt(application.id));
  const type = await readLeaveType(db(), actor.company, details.leaveType);
  const ledger = await readLedger(db(), person, type.code);
  const charged = await readApplicationSums(db(), BigInt(application.id));
  return buildPreview(actor, person, type, details, { ledger, charged });
}
