import { howMuchAway, loadAbsences, spanAway, type Absence } from "@/lib/absences/absences";
import { groupBy } from "@/lib/base/group";
import { loadSchedule, type Schedule } from "@/lib/calendar/schedule";
import type { Company } from "@/lib/company/company";
import type { Db, Row } from "@/lib/db/types";
import { LIVE_STATUSES } from "@/lib/forms/application";
import type { AttendanceDay } from "@/lib/forms/attendance";
import type { Period } from "@/lib/leave/periods";
import type { Person } from "@/lib/people/person";
import { isEmployedOn } from "@/lib/people/within-employment";
import { addDays, eachDate, fromDbDate, toDbDate, type IsoDate } from "@/lib/time/dates";
import { dateOfMinute, spanOfDates } from "@/lib/time/spans";
import { wallMinuteIn } from "@/lib/time/zones";
import { reviewDay } from "./review-day";
import { attendanceSettings, wasTracking, type AttendanceSettings } from "./settings";
import { shiftOpens } from "./working-day";

interface Records {
  punches(personId: bigint, date: IsoDate): Row.Punch[];
  amendments(personId: bigint, date: IsoDate): Row.AttendanceAmendment[];
  corrections(personId: bigint, date: IsoDate): Pick<Row.Application, "id" | "status">[];
  absences(personId: bigint): Absence[];
}

function byPersonAndDate<Item>(
  items: Item[],
  keyOf: (item: Item) => [bigint, IsoDate],
): (personId: bigint, date: IsoDate) => Item[] {
  const groups = groupBy(items, (item) => keyOf(item).join());
  return (...key) => groups.get(key.join()) ?? [];
}

async function loadRecords(from: Db, ids: bigint[], dates: Period): Promise<Records> {
  const where = {
    employeeId: { in: ids },
    date: { gte: toDbDate(dates.from), lte: toDbDate(dates.to) },
  };
  const { start, end } = spanOfDates(dates.from, dates.to);
  const punches = await from.punch.findMany({ where, orderBy: [{ minute: "asc" }, { id: "asc" }] });
  const amendments = await from.attendanceAmendment.findMany({ where, orderBy: { id: "asc" } });
  const corrections = await from.application.findMany({
    where: {
      applicantId: { in: ids },
      spanEnd: { gt: start, lte: end },
      type: "attendance_correction",
      status: { in: LIVE_STATUSES },
    },
    select: { id: true, status: true, applicantId: true, spanStart: true },
  });
  const absences = groupBy(await loadAbsences(from, ids, dates), ({ personId }) => personId);
  return {
    punches: byPersonAndDate(punches, (row) => [row.employeeId, fromDbDate(row.date)]),
    amendments: byPersonAndDate(amendments, (row) => [row.employeeId, fromDbDate(row.date)]),
    corrections: byPersonAndDate(corrections, (row) => [
      row.applicantId,
      dateOfMinute(Number(row.spanStart)),
    ]),
    absences: (personId) => absences.get(personId) ?? [],
  };
}

interface PersonContext {
  person: Person;
  schedule: Schedule;
  settings: AttendanceSettings;
  /** The present minute on the person's wall clock. */
  now: number;
}

function presentDay(context: PersonContext, records: Records, date: IsoDate): AttendanceDay {
  const { person, schedule, settings, now } = context;
  const day = schedule.day(date);
  const punches = records.punches(person.id, date);
  const latest = records.amendments(person.id, date).at(-1);
  const [correction] = records.corrections(person.id, date);
  const absences = records.absences(person.id);

  const isEmployed = isEmployedOn(person, date);
  // Nobody could clock in before they were added, but an import may bring those days.
  const couldClockIn = date > person.addedOn && wasTracking(settings, date);
  const review = reviewDay({
    day,
    punches,
    amendment: latest?.isReversal ? undefined : latest,
    away: absences.flatMap((absence) => spanAway(schedule, absence, day)),
    isTracked: isEmployed && (couldClockIn || punches.length > 0),
    graceMinutes: settings.rules.graceMinutes,
    now,
    closes: shiftOpens(schedule, addDays(date, 1)),
  });
  const reasons = absences.filter((absence) => howMuchAway(schedule, [absence], day));
  return {
    date,
    kind: day.kind,
    holidayName: day.special?.name ?? null,
    away: [...new Set(reasons.map(({ type }) => type))],
    ...review,
    expected: isEmployed ? review.expected : null,
    correction: correction
      ? { applicationId: String(correction.id), isApproved: correction.status === "approved" }
      : null,
  };
}

/**
 * Each person's days, in four statements however many there are. It checks no permission.
 * An export should pass a few hundred people and a month at a time.
 */
export async function readAttendance(
  from: Db,
  company: Company,
  people: Person[],
  dates: Period,
  now: Date,
): Promise<Map<bigint, AttendanceDay[]>> {
  const settings = await attendanceSettings.read(from, company);
  const records = await loadRecords(
    from,
    people.map(({ id }) => id),
    dates,
  );

  const days = new Map<bigint, AttendanceDay[]>();
  for (const person of people) {
    const schedule = await loadSchedule(from, company, person);
    const wallClock = wallMinuteIn(person.timeZone ?? company.timeZone, now);
    const context = { person, schedule, settings, now: wallClock };
    days.set(
      person.id,
      eachDate(dates.from, dates.to).map((date) => presentDay(context, records, date)),
    );
  }
  return days;
}
