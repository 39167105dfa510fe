// The leave ledger. Entries are only appended: none is deleted, and no amount is ever changed.
import { groupBy } from "@/lib/base/group";
import { insertMany, type NewRows } from "@/lib/db/insert-many";
import type { Db, Prisma, Row } from "@/lib/db/types";
import type { Person } from "@/lib/people/person";
import { fromDbDate, toDbDate, type IsoDate } from "@/lib/time/dates";
import type { LedgerSum } from "./account";

export type EntryKind = Row.LeaveEntry["kind"];

/** A person in one employment. Each employment has its own ledger, so a rehire starts afresh. */
export type LedgerOwner = Pick<Person, "id" | "employment">;

export interface NewEntry extends Partial<Amounts> {
  owner: LedgerOwner;
  leaveType: string;
  kind: EntryKind;
  date: IsoDate;
  applicationId?: bigint;
  reason?: string;
  stated?: number;
  statedTaken?: number;
  basis?: number;
}

type Amounts = Omit<LedgerSum, "date" | "opening">;

export function ledgerSum(date: IsoDate, amounts: Partial<Amounts>): LedgerSum {
  return { date, adjusted: 0, pending: 0, used: 0, ...amounts };
}

/** The amounts that cancel a sum out. */
export function opposite({ date, adjusted, pending, used }: LedgerSum): LedgerSum {
  return { date, adjusted: 0 - adjusted, pending: 0 - pending, used: 0 - used };
}

/** A sum that also says whose ledger it is in, and for which leave type. */
export interface OwnedSum extends LedgerSum {
  owner: LedgerOwner;
  leaveType: string;
}

type GroupKey = "employeeId" | "employment" | "leaveType" | "date" | "applicationId";
type GroupKeys = Pick<Row.LeaveEntry, GroupKey>;

/** Adds the ledger up for a sheet or a report, in one statement. */
export async function sumEntries<Key extends GroupKey>(
  from: Db,
  by: Key[],
  where: Prisma.LeaveEntryWhereInput,
): Promise<(Pick<GroupKeys, Key> & Amounts)[]> {
  const groups = await from.leaveEntry.groupBy({
    by: by as GroupKey[],
    where,
    _sum: { adjusted: true, pending: true, used: true },
  });
  return groups.map(({ _sum, ...keys }): GroupKeys & Amounts =>
    Object.assign(keys, {
      adjusted: _sum.adjusted ?? 0,
      pending: _sum.pending ?? 0,
      used: _sum.used ?? 0,
    }),
  );
}

/** What a sum has to know of an opening balance, if that is what its entries are. */
export function openingOf(
  entry: Pick<Row.LeaveEntry, "id" | "basis" | "statedTaken">,
): LedgerSum["opening"] {
  const { id, basis, statedTaken } = entry;
  return basis === null && statedTaken === null ? undefined : { id, basis, taken: statedTaken };
}

/**
 * The sums of each ledger by date, with opening balances apart. A date on which the entries cancel
 * out is left out.
 */
async function sumByDate(
  from: Db,
  where: Prisma.LeaveEntryWhereInput,
  alsoBy: "applicationId"[] = [],
): Promise<(OwnedSum & { applicationId: bigint | null })[]> {
  const groups = await from.leaveEntry.groupBy({
    by: ["employeeId", "employment", "leaveType", "date", "basis", "statedTaken", ...alsoBy],
    where,
    _sum: { adjusted: true, pending: true, used: true },
    _max: { id: true },
  });
  return groups
    .map(({ employeeId, employment, leaveType, applicationId, date, _sum, _max, ...stated }) => {
      const opening = openingOf({ ...stated, id: _max.id ?? 0n });
      return {
        owner: { id: employeeId, employment },
        leaveType,
        applicationId,
        date: fromDbDate(date),
        adjusted: _sum.adjusted ?? 0,
        pending: _sum.pending ?? 0,
        used: _sum.used ?? 0,
        ...(opening && { opening }),
      };
    })
    .filter(({ adjusted, pending, used, opening }) => adjusted || pending || used || opening);
}

/** One person's ledger for one type, summed by date. */
export function readLedger(from: Db, owner: LedgerOwner, leaveType: string): Promise<LedgerSum[]> {
  return sumByDate(from, { employeeId: owner.id, employment: owner.employment, leaveType });
}

/** Several people's ledgers in one statement: for these types, or else for every type. */
export async function readLedgers(
  from: Db,
  owners: LedgerOwner[],
  leaveTypes?: string[],
): Promise<(owner: LedgerOwner, leaveType: string) => LedgerSum[]> {
  const keyOf = ({ id, employment }: LedgerOwner, type: string): string =>
    `${id}/${employment}/${type}`;
  const sums = await sumByDate(from, {
    employeeId: { in: owners.map(({ id }) => id) },
    leaveType: leaveTypes && { in: leaveTypes },
  });
  const ledgers = groupBy(sums, ({ owner, leaveType }) => keyOf(owner, leaveType));
  return (owner, leaveType) => ledgers.get(keyOf(owner, leaveType)) ?? [];
}

/** What each of several applications holds in the ledger, in one statement. */
export async function readSumsByApplication(
  from: Db,
  applicationIds: bigint[],
): Promise<(applicationId: bigint) => OwnedSum[]> {
  const sums = await sumByDate(from, { applicationId: { in: applicationIds } }, ["applicationId"]);
  const byApplication = groupBy(sums, (sum) => sum.applicationId);
  return (applicationId) => byApplication.get(applicationId) ?? [];
}

/** What one application holds, with the ledger that each part of it is in. */
export async function readApplicationSums(from: Db, applicationId: bigint): Promise<OwnedSum[]> {
  return (await readSumsByApplication(from, [applicationId]))(applicationId);
}

function toRows(now: Date, entries: NewEntry[]): NewRows["leave_ledger"][] {
  return entries.map(({ owner, date, adjusted = 0, pending = 0, used = 0, ...entry }) => ({
    date: toDbDate(date),
    adjusted,
    pending,
    used,
    employeeId: owner.id,
    employment: owner.employment,
    createdAt: now,
    ...entry,
  }));
}

/** The caller must hold the lock on the entries' owners. */
export async function appendEntries(tx: Db, now: Date, entries: NewEntry[]): Promise<void> {
  await insertMany(tx, "leave_ledger", toRows(now, entries));
}

/** Gives back what an application has reserved, and leaves what it has taken. */
export async function releaseEntries(tx: Db, now: Date, applicationId: bigint): Promise<void> {
  const entries = (await readApplicationSums(tx, applicationId))
    .filter(({ pending }) => pending !== 0)
    .map(({ owner, leaveType, date, pending }): NewEntry => {
      return { owner, leaveType, date, pending: -pending, kind: "released", applicationId };
    });
  await appendEntries(tx, now, entries);
}

/** Takes back all that an application holds, by entries of the given kind. */
export async function reverseEntries(
  tx: Db,
  now: Date,
  applicationId: bigint,
  kind: EntryKind,
): Promise<void> {
  const sums = await readApplicationSums(tx, applicationId);
  const entries = sums.map((sum) => ({ ...sum, ...opposite(sum), kind, applicationId }));
  await appendEntries(tx, now, entries);
}
