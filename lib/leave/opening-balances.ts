// Opening balances: HR says what people have left or have taken, and the ledger gets the difference.
import { groupBy } from "@/lib/base/group";
import { roundFigure } from "@/lib/base/round";
import { sumOf } from "@/lib/base/sum";
import type { Company } from "@/lib/company/company";
import type { Actor } from "@/lib/core/actor";
import type { Db, Row } from "@/lib/db/types";
import type { Person } from "@/lib/people/person";
import { recordTermsEvents } from "@/lib/people/record-events";
import { isOnlyHr } from "@/lib/people/rights";
import { invalidField, isRefusal, type Refusal } from "@/lib/refusal";
import { fromDbDate, type IsoDate } from "@/lib/time/dates";
import { accountOn, balanceOn, basisOn, type YearAccount } from "./account";
import { checkAdjustable } from "./adjust";
import type { Charge } from "./count";
import { toDays, toMinutes } from "./days";
import { appendEntries, readLedgers, type LedgerOwner, type NewEntry } from "./ledger";
import { includesDate, type Period } from "./periods";
import { pickLeaveType, readLeaveTypes, type LeaveType } from "./types";
import { leaveYears } from "./years";

export interface OpeningBalance {
  person: Person;
  leaveType: string;
  date: IsoDate;
  days: number;
  /** Whether `days` are available on that date, as they are unless given, or were taken by then. */
  says?: "left" | "taken";
  /** The days taken by then, where they are given beside the days left. */
  taken?: number;
  /** HR chose the date, so the same figure on another date is news. A file's date may be today's. */
  isDateChosen?: boolean;
}

export interface OpeningPlan {
  /** What the balance changes by. It is 0 when the row has been imported before. */
  days: number;
  entry?: NewEntry;
  /** Why the row is refused. The refusal's `fields` name `leaveType`, `date` or `days`. */
  refusal?: Refusal;
}

type Openings = (owner: LedgerOwner, leaveType: string, year: Period) => Row.LeaveEntry[];

/** These people's opening entries in a leave year, oldest first. */
async function readOpenings(from: Db, people: LedgerOwner[]): Promise<Openings> {
  const entries = await from.leaveEntry.findMany({
    where: { employeeId: { in: people.map(({ id }) => id) }, kind: "opening" },
    orderBy: { id: "asc" },
  });
  const byLedger = groupBy(entries, (it) => `${it.employeeId}/${it.employment}/${it.leaveType}`);
  return ({ id, employment }, leaveType, year) =>
    byLedger
      .get(`${id}/${employment}/${leaveType}`)
      ?.filter(({ date }) => includesDate(year, fromDbDate(date))) ?? [];
}

/** False for an entry that only keeps an opening balance as it was. */
export function statesFigure({ stated, statedTaken }: Row.LeaveEntry): boolean {
  return stated !== null || statedTaken !== null;
}

/** The amounts of the entry that makes a row true. It takes the place of the year's earlier ones. */
function amountsFor(
  { date, days, says, taken }: OpeningBalance,
  account: YearAccount,
  earlier: Row.LeaveEntry[],
): Pick<NewEntry, "stated" | "statedTaken" | "basis"> & { adjusted: number } {
  const minutes = toMinutes(days);
  if (says !== "taken") {
    const available = balanceOn(account, date).available - account.openingShift;
    // An export has two decimals. Importing it again must not book the rounding.
    const shown = available + account.openingShift;
    const left = roundFigure(toDays(shown)) === days ? shown : minutes;
    const statedTaken = taken === undefined ? undefined : toMinutes(taken);
    return {
      stated: minutes,
      statedTaken,
      basis: basisOn(account, date),
      adjusted: left - available,
    };
  }
  const onRecord = sumOf(account.sums, (sum) => (sum.date <= date ? sum.used : 0));
  const booked = sumOf(earlier, ({ adjusted }) => adjusted);
  return { statedTaken: minutes, adjusted: onRecord - minutes - booked };
}

/**
 * What a batch of rows would do, in their order. Give each person and type
 * once. Before the plans are applied, call it with those people locked.
 */
export async function planOpeningBalances(
  from: Db,
  company: Company,
  rows: OpeningBalance[],
  actor: Actor | null,
): Promise<OpeningPlan[]> {
  const barredId = actor && !(await isOnlyHr(actor, from)) ? actor.id : undefined;
  const people = rows.map(({ person }) => person);
  const types = await readLeaveTypes(from, company);
  const ledgerOf = await readLedgers(from, people);
  const openingsOf = await readOpenings(from, people);

  function plan(row: OpeningBalance): OpeningPlan {
    const { person, leaveType, date } = row;
    const type = pickLeaveType(types, leaveType);
    const account = accountOn(type, person, ledgerOf(person, type.code), date);
    checkAdjustable(type, person, account);

    // Leave taken since the first import must not be handed back by a second.
    const earlier = openingsOf(person, type.code, account);
    const last = earlier.findLast(statesFigure);
    const lastSaid = row.says === "taken" ? last?.statedTaken : last?.stated;
    const isRedated = row.isDateChosen && last && fromDbDate(last.date) !== date;
    if (lastSaid === toMinutes(row.days) && !isRedated) return { days: 0 };

    const amounts = amountsFor(row, account, earlier);
    const change = amounts.adjusted - account.openingShift;
    if (change !== 0 && person.id === barredId) {
      throw invalidField("days", "people.refusals.notYourOwn");
    }
    const entry = { owner: person, leaveType, kind: "opening" as const, date, ...amounts };
    return { days: toDays(change), entry };
  }

  return rows.map((row) => {
    try {
      return plan(row);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return { days: 0, refusal: error };
    }
  });
}

export async function applyOpeningBalances(
  tx: Db,
  plans: OpeningPlan[],
  actorId: bigint | null,
): Promise<void> {
  const entries = plans.flatMap(({ entry }) => entry ?? []);
  await appendEntries(tx, new Date(), entries);
  const events = plans.flatMap(({ entry, days }) => {
    if (!entry || days === 0) return [];
    const data = { leaveType: entry.leaveType, date: entry.date, days };
    return { kind: "leave.opened" as const, actorId, subjectId: entry.owner.id, data };
  });
  await recordTermsEvents(tx, events);
}

/**
 * An opening balance includes the leave that had been filed for the days up to its date. When that
 * leave is recounted by `changes`, these entries keep the opening balance as it was.
 */
export async function offsetsOfRecount(
  from: Db,
  { owner, type, filedAt }: { owner: Person; type: LeaveType; filedAt: Date },
  changes: Charge[],
): Promise<NewEntry[]> {
  const openingsOf = await readOpenings(from, [owner]);
  const dates = changes.map(({ date }) => date);
  return leaveYears(type, owner, dates).flatMap((year) => {
    const opening = openingsOf(owner, type.code, year).findLast(statesFigure);
    if (!opening || opening.createdAt < filedAt) return [];
    const date = fromDbDate(opening.date);
    const included = changes.filter((change) => year.from <= change.date && change.date <= date);
    const adjusted = sumOf(included, ({ minutes }) => minutes);
    return adjusted === 0 ? [] : { owner, leaveType: type.code, kind: "opening", date, adjusted };
  });
}
