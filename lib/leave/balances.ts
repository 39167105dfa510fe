import type { Company } from "@/lib/company/company";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import type { Db } from "@/lib/db/types";
import { balancesQuery, type BalanceView } from "@/lib/forms/leave-balances";
import { parseInput } from "@/lib/forms/parse";
import type { Locale } from "@/lib/i18n/locales";
import { todayFor, type Person } from "@/lib/people/person";
import { loadPersonForViewer } from "@/lib/people/rights";
import type { IsoDate } from "@/lib/time/dates";
import { accountOn, balanceOn, hasBalance, takenBeforeOpening, type YearAccount } from "./account";
import { toDays } from "./days";
import { isOfferedFrom, isOfferedTo } from "./eligibility";
import { readLedgers } from "./ledger";
import { totalOf } from "./spending";
import { leaveTypeName } from "./type-names";
import { readLeaveTypes, type LeaveType } from "./types";

function nextToExpire({ expiries }: YearAccount, on: IsoDate): BalanceView["expiring"] {
  const ahead = expiries.filter(({ after, earnedOn = on }) => earnedOn <= on && on <= after);
  const [after] = ahead.map((expiry) => expiry.after).sort();
  if (!after) return null;
  return { days: toDays(totalOf(ahead.filter((expiry) => expiry.after === after))), after };
}

export function presentBalance(
  locale: Locale,
  type: LeaveType,
  account: YearAccount,
  on: IsoDate,
): BalanceView {
  const balance = balanceOn(account, on);
  const { unit } = account.policy;
  const isKept = hasBalance(account);
  const takenBefore = toDays(takenBeforeOpening(account));
  return {
    leaveType: type.code,
    name: leaveTypeName(locale, type),
    unit,
    from: account.from,
    to: account.to,
    granted: toDays(balance.granted),
    carriedOver: toDays(balance.carriedOver),
    adjusted: toDays(balance.adjusted),
    used: toDays(balance.used),
    ...(takenBefore > 0 && { takenBefore }),
    pending: toDays(balance.pending),
    expired: toDays(balance.expired),
    available: isKept ? toDays(balance.available) : null,
    ...(unit === "hours" && { availableHours: isKept ? balance.available / 60 : null }),
    expiring: nextToExpire(account, on),
  };
}

interface BalanceOptions {
  /** One date for all, or each person's own for each type. */
  on: IsoDate | ((type: LeaveType, person: Person) => IsoDate);
  locale: Locale;
  /** Every type unless given. */
  types?: LeaveType[];
}

/**
 * The balances of a batch of people on a date, by person, in one statement. The caller has checked
 * who may see them. A type that is not offered to them is left out unless they used it that year.
 */
export async function readBalances(
  from: Db,
  company: Company,
  people: Person[],
  { on: dateOf, locale, types: asked }: BalanceOptions,
): Promise<Map<bigint, BalanceView[]>> {
  const types = asked ?? (await readLeaveTypes(from, company));
  const ledgerOf = await readLedgers(
    from,
    people,
    asked?.map(({ code }) => code),
  );
  const balancesOf = (person: Person): BalanceView[] =>
    types.flatMap((type) => {
      const on = typeof dateOf === "string" ? dateOf : dateOf(type, person);
      const account = accountOn(type, person, ledgerOf(person, type.code), on);
      const isShown = (type.offered && isOfferedTo(type, person, on)) || account.sums.length > 0;
      return isShown ? [presentBalance(locale, type, account, on)] : [];
    });
  return new Map(people.map((person) => [person.id, balancesOf(person)]));
}

/** A person's balance of each type, for the leave year that holds `on`: by default, their today. */
export async function listBalances(
  actor: Actor,
  personId: bigint,
  on?: unknown,
): Promise<BalanceView[]> {
  const { company, locale } = actor;
  const person = await loadPersonForViewer(actor, personId);
  const date = parseInput(balancesQuery, { on }).on ?? todayFor(person, company, new Date());
  const balances = await readBalances(db(), company, [person], { on: date, locale });
  return balances.get(person.id) ?? [];
}

/** Today's balances of the types that a person can choose from in the form. */
export async function listLeaveOffers(actor: Actor, personId: bigint): Promise<BalanceView[]> {
  const { company, locale } = actor;
  const person = await loadPersonForViewer(actor, personId);
  const today = todayFor(person, company, new Date());
  const ledgerOf = await readLedgers(db(), [person]);
  return (await readLeaveTypes(db(), company))
    .filter((type) => type.offered && isOfferedFrom(type, person, today))
    .map((type) => {
      const account = accountOn(type, person, ledgerOf(person, type.code), today);
      return presentBalance(locale, type, account, today);
    });
}
