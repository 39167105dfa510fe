import { sumOf } from "@/lib/base/sum";
import { loadSchedule } from "@/lib/calendar/schedule";
import type { LeaveDetails } from "@/lib/forms/leave";
import { hasBalance, type LedgerSum } from "@/lib/leave/account";
import { chargeLeave } from "@/lib/leave/charge";
import { checkHours, lengthInDays, spanOfLeave, type Charge } from "@/lib/leave/count";
import { checkEligible } from "@/lib/leave/eligibility";
import { extraReservation } from "@/lib/leave/extra";
import {
  appendEntries,
  ledgerSum,
  opposite,
  readApplicationSums,
  readLedger,
  releaseEntries,
  reverseEntries,
} from "@/lib/leave/ledger";
import { refuseOverdraft } from "@/lib/leave/overdraft";
import { findReplacingLeave } from "@/lib/leave/replacement";
import type { PersonWithTerms } from "@/lib/leave/terms";
import { translatableName } from "@/lib/leave/type-names";
import { currentPolicy, readLeaveType, readLeaveTypes, type LeaveType } from "@/lib/leave/types";
import { firstLeaveYear } from "@/lib/leave/years";
import { invalidField, Refusal } from "@/lib/refusal";
import { addDays } from "@/lib/time/dates";
import type { Assessment, Candidate, Context, Kind } from "./kind";

function checkOnRecord(type: LeaveType, person: PersonWithTerms, { date }: Charge): void {
  const first = firstLeaveYear(type, person);
  if (date >= first.from || !hasBalance(first)) return;
  const values = { type: translatableName(type), date: { date: first.from } };
  throw new Refusal("insufficient_balance", "leave.errors.beforeRecords", { values });
}

/** Days that the application held already, before it was changed, gave their notice then. */
function checkNotice(
  type: LeaveType,
  { company, today }: Context,
  fresh: Charge | undefined,
): void {
  const { noticeDays } = currentPolicy(type, company);
  const earliest = addDays(today, noticeDays);
  if (noticeDays === 0 || !fresh || fresh.date >= earliest) return;
  const values = { type: translatableName(type), days: noticeDays, date: { date: earliest } };
  throw invalidField("from", "leave.errors.notice", values);
}

function needsAttachment(type: LeaveType, { company }: Context, days: number): boolean {
  const { attachmentOverDays } = currentPolicy(type, company);
  return attachmentOverDays !== null && days > attachmentOverDays;
}

async function assessLeave(
  context: Context,
  {
    details,
    hasAttachment,
    replacesId,
    isHrEntry,
    facts: ledger,
  }: Candidate<LeaveDetails, LedgerSum[]>,
): Promise<Assessment> {
  const { tx, company, applicant, today, now } = context;
  const type = await readLeaveType(tx, company, details.leaveType);
  const named = { type: translatableName(type) };
  const sums = replacesId ? await readApplicationSums(tx, replacesId) : [];
  const held = sums.filter(({ leaveType }) => leaveType === type.code);
  if (!type.offered && held.length === 0)
    throw invalidField("leaveType", "leave.errors.notOffered", named);

  const replacedBy = await findReplacingLeave(tx, applicant, replacesId);
  const charges = await chargeLeave(tx, company, applicant, type, details, replacedBy);
  if (!charges[0]) throw invalidField("from", "leave.errors.noWorkingTime");
  const minutes = sumOf(charges, (charge) => charge.minutes);
  const days = lengthInDays(charges);

  const isFresh = (charge: Charge): boolean => !held.some(({ date }) => date === charge.date);
  checkEligible(type, applicant, charges.filter(isFresh));
  if (!isHrEntry) checkNotice(type, context, charges.find(isFresh));
  if (!isHrEntry && !hasAttachment && needsAttachment(type, context, days)) {
    throw invalidField("attachmentIds", "leave.errors.attachment", named);
  }
  checkOnRecord(type, applicant, charges[0]);

  const reserved = charges.map((charge) => ledgerSum(charge.date, { pending: charge.minutes }));
  const change = [...held.map(opposite), ...reserved];
  refuseOverdraft({ type, person: applicant, today, ledger, change });

  const entry = { owner: applicant, leaveType: type.code, kind: "reserved" as const };
  const setAside = (applicationId: bigint, amounts: LedgerSum[]): Promise<void> =>
    appendEntries(
      tx,
      now,
      amounts.map((day) => ({ applicationId, ...entry, ...day })),
    );
  return {
    minutes,
    category: type.code,
    amount: days,
    reserve: (applicationId) => setAside(applicationId, reserved),
    async reserveExtra(applicationId) {
      const extra = extraReservation(type, applicant, held, charges);
      const current = await readLedger(tx, applicant, type.code);
      refuseOverdraft({ type, person: applicant, today, ledger: current, change: extra });
      await setAside(applicationId, extra);
    },
  };
}

/** Approval books exactly what was reserved, so the balance is the same before and after. */
async function takeLeave({ tx, now }: Context, applicationId: bigint): Promise<void> {
  const entries = (await readApplicationSums(tx, applicationId)).map((held) => ({
    ...held,
    kind: "taken" as const,
    pending: -held.pending,
    used: held.pending,
    applicationId,
  }));
  await appendEntries(tx, now, entries);
}

export const leave: Kind<LeaveDetails, LeaveDetails, LedgerSum[]> = {
  duplicates: { afterApproval: "free", mayBeParallel: true },
  excludes: ["business_trip"],
  amountUnit: "days",
  categories: async (from, company) =>
    (await readLeaveTypes(from, company)).map(({ code }) => code),

  async needsNoApproval({ tx, company }, { leaveType }) {
    return currentPolicy(await readLeaveType(tx, company, leaveType), company).approval === "none";
  },
  async replacesLeave({ tx, company }, { leaveType }) {
    return currentPolicy(await readLeaveType(tx, company, leaveType), company).replacesLeave;
  },
  async span({ tx, company, applicant }, details) {
    const schedule = await loadSchedule(tx, company, applicant);
    checkHours(schedule, details);
    return spanOfLeave(schedule, details);
  },
  facts: ({ tx, applicant }, { leaveType }) => readLedger(tx, applicant, leaveType),
  assess: assessLeave,

  release: ({ tx, now }, { id }) => releaseEntries(tx, now, id),
  async apply(context, { id }) {
    await takeLeave(context, id);
    return undefined;
  },
  reverse: ({ tx, now }, { id }) => reverseEntries(tx, now, id, "cancelled"),
};
