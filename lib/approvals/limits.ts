// "At most two of this department away" is a rule about the department, so it takes that lock too.
import { holdsOn, readAbsenceLimits } from "@/lib/absences/limits";
import { groupBy } from "@/lib/base/group";
import { loadSchedule, type Schedule } from "@/lib/calendar/schedule";
import { findInBatches } from "@/lib/db/batches";
import { lockDepartmentLimits } from "@/lib/db/locks";
import type { Message, MessageValue } from "@/lib/i18n/message";
import type { Context } from "@/lib/kinds/kind";
import { SICK } from "@/lib/leave/sickness";
import { currentPolicy, readLeaveType } from "@/lib/leave/types";
import { toPerson } from "@/lib/people/person";
import { Refusal } from "@/lib/refusal";
import { eachDate, type IsoDate } from "@/lib/time/dates";
import { datesOfSpan, spanOfDates, subtractSpans, type Span } from "@/lib/time/spans";
import { loadApplication, reservedSpans } from "./application";
import { whereLeaveIn } from "./conflicts";

interface LeaveRequest {
  leaveType: string;
  span: Span;
  replacesId?: bigint;
  isPreview?: boolean;
}

/** One person's leave, and the dates on which they would have been at work. */
interface Away {
  spans: Span[];
  schedule: Schedule;
}

/** Nobody chooses when to be ill, and what needs no approval cannot be turned down. */
async function isExempt({ tx, company }: Context, leaveType: string): Promise<boolean> {
  const type = await readLeaveType(tx, company, leaveType);
  const { approval, replacesLeave } = currentPolicy(type, company);
  return leaveType === SICK || approval === "none" || replacesLeave;
}

/** A request that is being changed keeps the time that it has, so it can always be shortened. */
async function loadHeld(context: Context, id: bigint | undefined): Promise<Span[]> {
  const held = id && (await loadApplication(context.tx, id));
  if (!held || (held.category && (await isExempt(context, held.category)))) return [];
  return reservedSpans(held);
}

async function loadColleagues({ tx, company, applicant }: Context, span: Span): Promise<Away[]> {
  const department = await tx.employee.findMany({
    where: { departmentId: applicant.departmentId, status: { not: "left" } },
    select: { id: true },
  });
  const otherIds = department.map(({ id }) => id).filter((id) => id !== applicant.id);
  const leave = await findInBatches(otherIds, (ids) =>
    tx.application.findMany({
      where: whereLeaveIn(ids, span),
      omit: { details: true, rounds: true },
      include: { applicant: true },
    }),
  );
  const colleagues: Away[] = [];
  for (const theirs of groupBy(leave, ({ applicantId }) => applicantId).values()) {
    const schedule = await loadSchedule(tx, company, toPerson(theirs[0].applicant));
    colleagues.push({ schedule, spans: theirs.flatMap(reservedSpans) });
  }
  return colleagues;
}

function isWorked(schedule: Schedule, date: IsoDate): boolean {
  return schedule.day(date).halves.length > 0;
}

function spansOn(date: IsoDate, { spans, schedule }: Away): Span[] {
  const day = spanOfDates(date, date);
  const within = spans
    .map(({ start, end }) => ({ start: Math.max(start, day.start), end: Math.min(end, day.end) }))
    .filter(({ start, end }) => start < end);
  return within.length > 0 && isWorked(schedule, date) ? within : [];
}

/** A morning and an afternoon are not at once. The number can only rise where a span begins. */
function mostAwayAtOnce(wanted: Span[], people: Span[][]): number {
  const includes = (spans: Span[], minute: number): boolean =>
    spans.some(({ start, end }) => start <= minute && minute < end);
  const starts = new Set([...wanted, ...people.flat()].map(({ start }) => start));
  const counts = [...starts]
    .filter((minute) => includes(wanted, minute))
    .map((minute) => people.filter((spans) => includes(spans, minute)).length);
  return Math.max(0, ...counts);
}

/** Names the full dates as ranges, which run on over days off. */
function listRanges(workdays: IsoDate[], full: IsoDate[]): MessageValue {
  const ranges: { from: IsoDate; to: IsoDate }[] = [];
  for (const date of full) {
    const last = ranges.at(-1);
    if (last && last.to === workdays[workdays.indexOf(date) - 1]) last.to = date;
    else ranges.push({ from: date, to: date });
  }
  const join = (first: MessageValue, next: MessageValue): Message => ({
    key: "limits.dateList",
    values: { first, next },
  });
  return (ranges as MessageValue[]).reduce(join);
}

/** Limits are cached, so leave that none applies to costs no statement and takes no lock. */
export async function assertWithinLimits(context: Context, request: LeaveRequest): Promise<void> {
  const { tx, company, applicant } = context;
  const { from, to } = datesOfSpan(request.span);
  const limits = (await readAbsenceLimits(tx, company))
    .filter(({ departmentId }) => departmentId === null || departmentId === applicant.departmentId)
    .filter((limit) => holdsOn(limit, from, to))
    .sort((a, b) => a.maxAway - b.maxAway);
  if (limits.length === 0 || (await isExempt(context, request.leaveType))) return;

  const schedule = await loadSchedule(tx, company, applicant);
  const spans = subtractSpans([request.span], await loadHeld(context, request.replacesId));
  const wantedOn = (date: IsoDate): Span[] => spansOn(date, { spans, schedule });
  const workdays = eachDate(from, to).filter((date) => isWorked(schedule, date));

  // A blackout depends on nobody else's leave.
  const countedIds = limits.filter(({ maxAway }) => maxAway > 0).map(({ id }) => BigInt(id));
  if (!request.isPreview) await lockDepartmentLimits(tx, countedIds);
  const colleagues = countedIds.length > 0 ? await loadColleagues(context, request.span) : [];
  const awayOn = (date: IsoDate): number =>
    mostAwayAtOnce(
      wantedOn(date),
      colleagues.map((colleague) => spansOn(date, colleague)),
    );

  const asked = workdays.filter((date) => wantedOn(date).length > 0);
  const reached = limits
    .map((limit) => ({
      ...limit,
      full: asked.filter((date) => holdsOn(limit, date) && awayOn(date) >= limit.maxAway),
    }))
    .filter(({ full }) => full.length > 0);
  if (!reached[0]) return;

  const { maxAway, department } = reached[0];
  const full = workdays.filter((date) => reached.some((limit) => limit.full.includes(date)));
  const values = { maxAway, department: department ?? "", dates: listRanges(workdays, full) };
  const isOneRule = reached.every((limit) => limit.maxAway === maxAway);
  const key = !isOneRule ? "several" : maxAway === 0 ? "blackout" : "full";
  throw new Refusal("limit_reached", `limits.refusals.${key}`, { values });
}
