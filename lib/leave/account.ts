// Balances, as pure arithmetic on leave years and the ledger's sums. All amounts are minutes.
import { addDays, type IsoDate } from "@/lib/time/dates";
import { covers, nextOccurrence } from "./anniversaries";
import { sumOf, toMinutes } from "./days";
import type { Holder } from "./terms";
import type { LeaveType } from "./types";
import { leaveYears, type LeaveYear } from "./years";

/** What one or more ledger entries add up to on a date. */
export interface Movement {
  date: IsoDate;
  adjusted: number;
  pending: number;
  used: number;
}

export interface YearAccount extends LeaveYear {
  movements: Movement[];
  /** Negative when the year before ended overdrawn. */
  carriedOver: number;
  /** The carried time that no leave spends by its last day. */
  expiry?: { after: IsoDate; minutes: number };
}

export interface Balance {
  granted: number;
  carriedOver: number;
  adjusted: number;
  used: number;
  pending: number;
  expired: number;
  available: number;
}

export function hasBalance(year: LeaveYear): boolean {
  return year.policy.daysPerYear !== null;
}

function upTo<Dated extends { date: IsoDate }>(items: Dated[], date: IsoDate): Dated[] {
  return items.filter((item) => item.date <= date);
}

function spent(movements: Movement[]): number {
  return sumOf(movements, ({ pending, used }) => pending + used);
}

function expiredOn({ expiry }: YearAccount, date: IsoDate): number {
  return expiry && date > expiry.after ? expiry.minutes : 0;
}

/** Grants and expiry count as of the date; the ledger counts for the whole leave year. */
export function balanceOn(account: YearAccount, date: IsoDate): Balance {
  const { carriedOver, movements } = account;
  const granted = sumOf(upTo(account.grants, date), (grant) => grant.minutes);
  const adjusted = sumOf(movements, (movement) => movement.adjusted);
  const used = sumOf(movements, (movement) => movement.used);
  const pending = sumOf(movements, (movement) => movement.pending);
  const expired = expiredOn(account, date);
  const available = granted + carriedOver + adjusted - used - pending - expired;
  return { granted, carriedOver, adjusted, used, pending, expired, available };
}

/** What is left once the year is over, and how much of it goes on. A debt always does. */
export function closeYear(account: YearAccount): { left: number; carried: number } {
  const left = balanceOn(account, addDays(account.to, 1)).available;
  if (!account.isOnRecord || !hasBalance(account)) return { left, carried: 0 };
  return { left, carried: Math.min(left, toMinutes(account.policy.carryOverMaxDays ?? 0)) };
}

function openYear(year: LeaveYear, ledger: Movement[], previous?: YearAccount): YearAccount {
  const movements = ledger.filter(({ date }) => covers(year, date));
  const carriedOver = previous && hasBalance(year) ? closeYear(previous).carried : 0;
  const expires = previous?.policy.carryOverExpires;
  const after = expires && nextOccurrence(expires, year.from);
  if (!after || after > year.to) return { movements, carriedOver, ...year };

  // Carried days are spent first.
  const minutes = Math.max(0, carriedOver - spent(upTo(movements, after)));
  return { movements, carriedOver, expiry: { after, minutes }, ...year };
}

export function keepAccounts(years: LeaveYear[], ledger: Movement[]): YearAccount[] {
  const accounts: YearAccount[] = [];
  for (const year of years) accounts.push(openYear(year, ledger, accounts.at(-1)));
  return accounts;
}

/** The account of the leave year that holds a date. */
export function accountOn(
  type: LeaveType,
  person: Holder,
  ledger: Movement[],
  date: IsoDate,
): YearAccount {
  const accounts = keepAccounts(leaveYears(type, person, [date]), ledger);
  const account = accounts.find((year) => covers(year, date));
  if (!account) throw new Error(`No leave year holds ${date}`);
  return account;
}

/** What is in hand at the end of a date, counting only the leave up to it. */
export function inHandOn(account: YearAccount, date: IsoDate): number {
  const { available, adjusted, used, pending } = balanceOn(account, date);
  const sofar = upTo(account.movements, date);
  // A credit can be spent anywhere in its year, but a later deduction does not reach back.
  const laterDeductions = Math.max(0, sumOf(sofar, (movement) => movement.adjusted) - adjusted);
  return available + (used + pending - spent(sofar)) + laterDeductions;
}
