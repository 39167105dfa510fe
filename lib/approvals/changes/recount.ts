// Counts the days of filed leave again, and books the difference. A new amount is a new version.
import { sumOf } from "@/lib/base/sum";
import { loadCompany, type Company } from "@/lib/company/company";
import { notify } from "@/lib/core/notify";
import type { ScheduleChange } from "@/lib/core/topics";
import type { Db, Prisma, Row } from "@/lib/db/types";
import type { LeaveDetails } from "@/lib/forms/leave";
import type { LeaveUnit } from "@/lib/forms/leave-types";
import type { Context } from "@/lib/kinds/kind";
import type { LedgerSum } from "@/lib/leave/account";
import { chargeLeave } from "@/lib/leave/charge";
import { lengthInDays, type Charge, type CountedDay } from "@/lib/leave/count";
import { inUnit, toDays } from "@/lib/leave/days";
import { extraReservation } from "@/lib/leave/extra";
import {
  appendEntries,
  ledgerSum,
  readLedger,
  readSumsByApplication,
  type OwnedSum,
} from "@/lib/leave/ledger";
import { offsetsOfRecount } from "@/lib/leave/opening-balances";
import { refuseOverdraft } from "@/lib/leave/overdraft";
import { readReplacingLeave } from "@/lib/leave/replacement";
import { policyOn, readLeaveType, type LeaveType } from "@/lib/leave/types";
import { toPerson, type Person } from "@/lib/people/person";
import type { IsoDate } from "@/lib/time/dates";
import { datesOfSpan, spanOfDates, type Span } from "@/lib/time/spans";
import {
  latestRound,
  spanOf,
  toApplication,
  waitingAmendment,
  withLatestRound,
  type Application,
} from "../application";
import type { FieldChange, LockedApplication } from "../change";
import { whereLeaveIn } from "../conflicts";
import { readContext } from "../context";
import { saveChange } from "../store";
import { retestRoute } from "./retest-route";

type Filed = Row.Application & { applicant: Row.Employee };

interface Recount {
  filed: Filed;
  held: OwnedSum[];
  replacedBy: LeaveDetails[];
  /** Set when a change to leave that replaces this one is the cause, and not a new schedule. */
  replacing?: Context;
}

interface Count {
  type: LeaveType;
  unit: LeaveUnit;
  due: CountedDay[];
  minutes: number;
}

async function countAgain(
  tx: Db,
  company: Company,
  { filed, replacedBy }: { filed: Row.Application; replacedBy: LeaveDetails[] },
  stored: object,
  owner: Person,
): Promise<Count> {
  const details = stored as LeaveDetails;
  const type = await readLeaveType(tx, company, details.leaveType);
  const counted = await chargeLeave(tx, company, owner, type, details, replacedBy);
  const keepsDays = filed.keepsDays && stored === filed.details;
  const due = counted.map((day) => (keepsDays ? { ...day, minutes: day.dayMinutes } : day));
  const { unit } = policyOn(type, details.from);
  return { type, unit, due, minutes: sumOf(due, (charge) => charge.minutes) };
}

type Column = "pending" | "used";

function columnOf({ status }: Row.Application): Column {
  return status === "approved" ? "used" : "pending";
}

/** What one column of the ledger lacks of what is due, by date. */
function differences(held: OwnedSum[], column: Column, type: LeaveType, due: Charge[]): Charge[] {
  const byDate = new Map<IsoDate, number>(due.map(({ date, minutes }) => [date, minutes]));
  for (const sum of held.filter(({ leaveType }) => leaveType === type.code)) {
    byDate.set(sum.date, (byDate.get(sum.date) ?? 0) - sum[column]);
  }
  return [...byDate].flatMap(([date, minutes]) => (minutes === 0 ? [] : { date, minutes }));
}

/** Appends the entries that bring one column of the ledger to what is due, and returns them. */
async function bookDifference(
  tx: Db,
  { filed, held, replacing }: Recount,
  column: Column,
  { type, due }: { type: LeaveType; due: Charge[] },
): Promise<Charge[]> {
  const lacking = differences(held, column, type, due);
  if (lacking.length === 0) return [];

  const change = lacking.map(({ date, minutes }) => ledgerSum(date, { [column]: minutes }));
  const owner = toPerson(filed.applicant);
  if (replacing?.actorId === owner.id) {
    // Nobody may overdraw by spending the days that they got back, and then undoing the sickness.
    const ledger = await readLedger(tx, owner, type.code);
    refuseOverdraft({ type, person: owner, today: replacing.today, ledger, change });
  }
  const entry = {
    owner,
    leaveType: type.code,
    kind: "recounted",
    applicationId: filed.id,
  } as const;
  await appendEntries(
    tx,
    new Date(),
    change.map((day) => ({ ...entry, ...day })),
  );
  return lacking;
}

/** What the amendment that waits should have reserved, beside the approved leave as it counts now. */
function extraDue({ filed }: Recount, approved: Count, asked: Count): Charge[] {
  const sameType = approved.type.code === asked.type.code ? approved.due : [];
  const used = sameType.map(({ date, minutes }) => ledgerSum(date, { used: minutes }));
  const extra = extraReservation(asked.type, toPerson(filed.applicant), used, asked.due);
  return extra.map(({ date, pending }) => ({ date, minutes: pending }));
}

function amountOf(minutes: number | null, unit: LeaveUnit): number {
  return inUnit(toDays(minutes ?? 0), unit).amount;
}

function changeOfAmount(
  of: "counted" | "asked",
  before: number | null,
  { minutes, unit }: Count,
): FieldChange[] {
  const field = `${of}${unit === "hours" ? "Hours" : "Days"}`;
  return before === minutes
    ? []
    : [{ field, from: amountOf(before, unit), to: amountOf(minutes, unit) }];
}

async function tellOwner(
  tx: Db,
  { filed, replacing }: Recount,
  { minutes, unit }: Count,
): Promise<void> {
  const { from, to } = filed.details as unknown as LeaveDetails;
  const values = {
    before: amountOf(filed.minutes, unit),
    after: amountOf(minutes, unit),
    dates: { from, to },
  };
  const inDays = replacing ? "leave.notices.replaced" : "leave.notices.recounted";
  const key = unit === "hours" ? "policy.recountedInHours" : inDays;
  await notify(tx, filed.applicantId, { key, values }, `/applications/${filed.id}`);
}

async function recount(tx: Db, company: Company, job: Recount): Promise<void> {
  const { filed, replacing } = job;
  const application = toApplication(filed);
  const owner = toPerson(filed.applicant);
  const own = await countAgain(tx, company, job, application.details, owner);
  const booked = await bookDifference(tx, job, columnOf(filed), own);
  if (booked.length > 0 && !replacing) {
    const leave = { owner, type: own.type, filedAt: filed.createdAt };
    await appendEntries(tx, new Date(), await offsetsOfRecount(tx, leave, booked));
  }
  const changes = changeOfAmount("counted", filed.minutes, own);
  let next: Application = { ...application, minutes: own.minutes };

  const amendment = waitingAmendment(application);
  const asked = amendment && (await countAgain(tx, company, job, amendment.details, owner));
  if (amendment && asked) {
    await bookDifference(tx, job, "pending", { ...asked, due: extraDue(job, own, asked) });
    changes.push(...changeOfAmount("asked", amendment.minutes, asked));
    const recounted = { ...amendment, minutes: asked.minutes };
    next = withLatestRound(next, { ...latestRound(next), amendment: recounted });
  }
  if (changes.length === 0) return;

  const context = replacing ?? (await readContext(tx, { company }, filed.applicantId));
  const { type, due } = asked ?? own;
  const amount = { amount: lengthInDays(due), category: type.code };
  next = await retestRoute({ context, application: next }, amount);
  await saveChange(
    { context, application },
    { next, event: "application.recounted", data: { changes } },
  );
  if (filed.minutes !== own.minutes) await tellOwner(tx, job, own);
}

export function liveLeaveUnder(
  personIds: bigint[],
  { from, to }: ScheduleChange,
): Prisma.ApplicationWhereInput {
  return whereLeaveIn(personIds, spanOfDates(from ?? "1900-01-01", to ?? "2199-12-31"));
}

/** The caller holds these people's locks. */
export async function recountLiveLeave(
  tx: Db,
  personIds: bigint[],
  change: ScheduleChange,
  replacing?: Context,
): Promise<void> {
  const live = await tx.application.findMany({
    where: liveLeaveUnder(personIds, change),
    include: { applicant: true },
  });
  const current = live.filter(({ employment, applicant }) => employment === applicant.employment);
  if (current.length === 0) return;

  const company = await loadCompany(tx);
  const ids = current.map(({ id }) => id);
  const heldBy = await readSumsByApplication(tx, ids);
  const applicants = current.map(({ applicant }) => applicant);
  const replacingOf = await readReplacingLeave(tx, applicants);
  for (const filed of current) {
    const replacedBy = replacingOf(filed.applicant, filed.id);
    await recount(tx, company, { filed, held: heldBy(filed.id), replacedBy, replacing });
  }
}

type ForeseenSum = LedgerSum & { ownerId: bigint; leaveType: string };

/** What a recount would add to people's ledgers if these were their terms. Nothing is written. */
export async function previewRecount(
  from: Db,
  company: Company,
  people: Person[],
  change: ScheduleChange,
): Promise<ForeseenSum[]> {
  const owners = new Map(people.map((person) => [person.id, person]));
  const live = await from.application.findMany({
    where: liveLeaveUnder([...owners.keys()], change),
  });
  const ids = live.map(({ id }) => id);
  const heldBy = await readSumsByApplication(from, ids);
  const replacingOf = await readReplacingLeave(from, people);
  const sums: ForeseenSum[] = [];
  for (const filed of live) {
    const owner = owners.get(filed.applicantId);
    if (owner?.employment !== filed.employment) continue;
    const job = { filed, replacedBy: replacingOf(owner, filed.id) };
    const { type, due } = await countAgain(from, company, job, filed.details as object, owner);
    const changes = differences(heldBy(filed.id), columnOf(filed), type, due);
    if (changes.length === 0) continue;
    const leave = { owner, type, filedAt: filed.createdAt };
    const offsets = await offsetsOfRecount(from, leave, changes);
    const added = [
      ...changes.map(({ date, minutes }) => ledgerSum(date, { [columnOf(filed)]: minutes })),
      ...offsets.map(({ date, adjusted }) => ledgerSum(date, { adjusted })),
    ];
    sums.push(...added.map((sum) => ({ ...sum, ownerId: owner.id, leaveType: type.code })));
  }
  return sums;
}

/** The time in which an application takes the place of other leave, if it does. */
function timeReplacedBy(application: Application): Span | undefined {
  const isInForce = application.replacesLeave && application.status === "approved";
  return isInForce ? spanOf(application) : undefined;
}

/** After a change is saved: gives back the leave that it replaces, or charges that again. */
export async function recountReplacedLeave(
  { context, application: before }: LockedApplication,
  next: Application,
): Promise<void> {
  const [was, is] = [timeReplacedBy(before), timeReplacedBy(next)];
  if (was?.start === is?.start && was?.end === is?.end) return;
  const spans = [was, is].filter((span) => span !== undefined);
  const start = Math.min(...spans.map((span) => span.start));
  const end = Math.max(...spans.map((span) => span.end));
  await recountLiveLeave(context.tx, [next.applicantId], datesOfSpan({ start, end }), context);
}
