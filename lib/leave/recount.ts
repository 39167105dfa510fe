// After a change of holidays, work week or last day: bring leave already filed into line with it.
import { LIVE_STATUSES } from "@/lib/approvals/application";
import { recordEvent } from "@/lib/audit/record";
import { loadCompany, type Company } from "@/lib/company/company";
import { walkById } from "@/lib/db/batches";
import { db } from "@/lib/db/client";
import { lockPeople } from "@/lib/db/locks";
import { transaction } from "@/lib/db/transaction";
import type { Db, Prisma, Row } from "@/lib/db/types";
import type { LeaveDetails } from "@/lib/forms/leave";
import { describeError, log } from "@/lib/log";
import { notify } from "@/lib/notifications/notify";
import type { Topics } from "@/lib/outbox/topics";
import { toPerson } from "@/lib/people/person";
import type { IsoDate } from "@/lib/time/dates";
import { spanOfDates } from "@/lib/time/spans";
import type { Movement } from "./account";
import { chargeLeave } from "./charge";
import type { Charge } from "./count";
import { sumOf, toDays } from "./days";
import { appendEntries, readBookings } from "./ledger";
import { readLeaveType } from "./types";

type ScheduleChange = Topics["schedule.changed"];
type Filed = Row.Application & { applicant: Row.Employee };

const PEOPLE_PER_TRANSACTION = 100;
const PEOPLE_RECOUNTED_AT_ONCE = 1_000;

function differences(held: Movement[], due: Charge[]): Charge[] {
  const byDate = new Map<IsoDate, number>(due.map(({ date, minutes }) => [date, minutes]));
  for (const { date, pending, used } of held) {
    byDate.set(date, (byDate.get(date) ?? 0) - pending - used);
  }
  return [...byDate]
    .map(([date, minutes]) => ({ date, minutes }))
    .filter(({ minutes }) => minutes !== 0);
}

async function recount(tx: Db, company: Company, filed: Filed, held: Movement[]): Promise<void> {
  const owner = toPerson(filed.applicant);
  const details = filed.details as unknown as LeaveDetails;
  const type = await readLeaveType(tx, company, details.leaveType);
  const due = await chargeLeave(tx, company, owner, type, details);
  const changes = differences(held, due);
  if (changes.length === 0) return;

  const applicationId = filed.id;
  const sum = filed.status === "approved" ? "used" : "pending";
  const entry = { owner, leaveType: type.code, kind: "recounted" as const, applicationId };
  const entries = changes.map(({ date, minutes }) => ({ ...entry, date, [sum]: minutes }));
  await appendEntries(tx, new Date(), entries);

  const minutes = sumOf(due, (charge) => charge.minutes);
  const data = { before: toDays(filed.minutes ?? 0), after: toDays(minutes) };
  await tx.application.update({ where: { id: applicationId }, data: { minutes } });
  await recordEvent(tx, {
    kind: "leave.recounted",
    actorId: null,
    subjectId: owner.id,
    applicationId,
    data,
  });
  if (data.before === data.after) return;

  const values = { ...data, dates: { from: details.from, to: details.to } };
  const link = `/applications/${applicationId}`;
  await notify(tx, owner.id, { key: "leave.notices.recounted", values }, link);
}

function liveLeaveUnder({ from, to }: ScheduleChange): Prisma.ApplicationWhereInput {
  const { start, end } = spanOfDates(from ?? "1900-01-01", to ?? "2199-12-31");
  return {
    type: "leave",
    status: { in: LIVE_STATUSES },
    spanStart: { lt: end },
    spanEnd: { gt: start },
  };
}

function recountPeople(personIds: bigint[], change: ScheduleChange): Promise<void> {
  return transaction(async (tx) => {
    await lockPeople(tx, personIds);
    const live = await tx.application.findMany({
      where: { applicantId: { in: personIds }, ...liveLeaveUnder(change) },
      include: { applicant: true },
    });
    const current = live.filter(({ employment, applicant }) => employment === applicant.employment);
    if (current.length === 0) return;

    const company = await loadCompany(tx);
    const heldBy = await readBookings(
      tx,
      current.map(({ id }) => id),
    );
    for (const filed of current) await recount(tx, company, filed, heldBy(filed.id));
  });
}

/**
 * Safe to repeat. It takes everyone's lock in turn, also of people with no leave: a request that
 * was counted by the old schedule may be about to commit, and is then waited for.
 */
export async function recountLeave(change: ScheduleChange): Promise<void> {
  if (change.personId) return recountPeople([BigInt(change.personId)], change);

  const batches = walkById((after) =>
    db().employee.findMany({
      where: { id: { gt: after } },
      select: { id: true },
      orderBy: { id: "asc" },
      take: PEOPLE_PER_TRANSACTION,
    }),
  );
  for await (const people of batches) {
    const ids = people.map(({ id }) => id);
    await recountPeople(ids, change);
  }
}

/** Among the first people by id, so that the size of the company does not slow the caller. */
async function firstOnLeave(change: ScheduleChange): Promise<bigint[]> {
  const people = await db().employee.findMany({
    select: { id: true },
    orderBy: { id: "asc" },
    take: PEOPLE_RECOUNTED_AT_ONCE,
  });
  const leave = await db().application.findMany({
    where: { applicantId: { in: people.map(({ id }) => id) }, ...liveLeaveUnder(change) },
    select: { applicantId: true },
    take: PEOPLE_PER_TRANSACTION,
  });
  return leave.map(({ applicantId }) => applicantId);
}

/**
 * Call it after the commit, so that whoever made a change reads its result next. The outbox
 * finishes what this leaves, in a large company or after a failure.
 */
export async function recountNow(change: ScheduleChange): Promise<void> {
  try {
    const personIds = change.personId ? [BigInt(change.personId)] : await firstOnLeave(change);
    if (personIds.length > 0) await recountPeople(personIds, change);
  } catch (error) {
    log.warn({ error: describeError(error) }, "recounting is left to the outbox");
  }
}
