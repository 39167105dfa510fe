import { loadCompany } from "@/lib/company/company";
import type { Actor } from "@/lib/core/actor";
import { findFirstRequest, refuseSharedKey, stampRequest } from "@/lib/core/idempotency";
import { notify } from "@/lib/core/notify";
import { db } from "@/lib/db/client";
import { withPersonLock } from "@/lib/db/transaction";
import { adjustmentForm, type AdjustmentView } from "@/lib/forms/leave-balances";
import { parseInput } from "@/lib/forms/parse";
import { loadPerson, todayFor } from "@/lib/people/person";
import { recordTermsEvents } from "@/lib/people/record-events";
import { requireMaySetTermsOf } from "@/lib/people/rights";
import { invalidField } from "@/lib/refusal";
import { HOURS_PER_WORKDAY } from "@/lib/time/spans";
import { accountOn, hasBalance } from "./account";
import { toDays, toMinutes } from "./days";
import { appendEntries, ledgerSum, readLedger } from "./ledger";
import { refuseOverdraft } from "./overdraft";
import type { PersonWithTerms } from "./terms";
import { translatableName } from "./type-names";
import { readLeaveType, type LeaveType } from "./types";
import { firstLeaveYear, type LeaveYear } from "./years";

export function checkAdjustable(type: LeaveType, person: PersonWithTerms, year: LeaveYear): void {
  const named = { type: translatableName(type) };
  if (!hasBalance(year)) throw invalidField("leaveType", "leave.errors.noBalance", named);
  if (year.isOnRecord) return;
  const date = firstLeaveYear(type, person).from;
  throw invalidField("date", "leave.errors.beforeRecords", { ...named, date: { date } });
}

/** Adds time to the leave year that holds a date, or takes it away. */
export async function adjustBalance(
  actor: Actor,
  personId: bigint,
  input: unknown,
  key?: string | null,
): Promise<AdjustmentView> {
  await requireMaySetTermsOf(db(), actor, personId);
  const { leaveType, days, hours = 0, date, reason } = parseInput(adjustmentForm, input);
  const change = ledgerSum(date, { adjusted: toMinutes(days ?? hours / HOURS_PER_WORKDAY) });
  const inHours = hours !== 0 && { hours: change.adjusted / 60 };
  const adjustment = { leaveType, days: toDays(change.adjusted), ...inHours, date, reason };
  const stamp = stampRequest(actor, key, { personId, adjustment });

  return withPersonLock(personId, async (tx) => {
    if (await findFirstRequest(tx, stamp)) return adjustment;

    const now = new Date();
    const person = await loadPerson(tx, personId);
    const type = await readLeaveType(tx, await loadCompany(tx), leaveType);
    const ledger = await readLedger(tx, person, type.code);
    const account = accountOn(type, person, ledger, date);
    checkAdjustable(type, person, account);
    if (inHours && account.policy.unit !== "hours") {
      throw invalidField("hours", "policy.errors.notInHours", { type: translatableName(type) });
    }
    const today = todayFor(person, actor.company, now);
    refuseOverdraft({ type, person, today, ledger, change: [change] });

    await appendEntries(tx, now, [
      { owner: person, leaveType, kind: "adjusted", reason, ...change },
    ]);
    await recordTermsEvents(tx, [
      {
        kind: "leave.adjusted",
        actorId: actor.id,
        subjectId: personId,
        data: adjustment,
        ...stamp,
      },
    ]);
    if (personId === actor.id) return adjustment;

    const values = { name: actor.name, type: translatableName(type) };
    const link = `/leave?type=${type.code}&on=${date}`;
    await notify(tx, personId, { key: "leave.notices.adjusted", values }, link);
    return adjustment;
  }).catch(refuseSharedKey);
}
