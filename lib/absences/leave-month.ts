// What someone needs to see of a month to choose their leave in it.
import * as z from "zod";
import { loadSchedule, type ScheduledDay } from "@/lib/calendar/schedule";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import { LIVE_STATUSES } from "@/lib/forms/application";
import { isoMonth, type DayAway } from "@/lib/forms/calendars";
import { id } from "@/lib/forms/fields";
import { parseInput } from "@/lib/forms/parse";
import { todayFor } from "@/lib/people/person";
import { loadPersonForViewer } from "@/lib/people/rights";
import { eachDate, type IsoDate } from "@/lib/time/dates";
import { datesOfMonth, monthOf, type IsoMonth } from "@/lib/time/months";
import { howMuchAway, loadAbsences } from "./absences";
import { holdsOn, readAbsenceLimits } from "./limits";
import { listColleaguesAway, type ColleagueAway } from "./team";

const leaveMonthQuery = z.strictObject({ applicantId: id, month: isoMonth.optional() });

export interface LeaveDay {
  date: IsoDate;
  kind: ScheduledDay["kind"];
  /** The name of its public holiday, which may take only half of the day. */
  holiday?: string;
  /** How much of it the applicant's own leave and trips take. */
  booked: DayAway | null;
  requested: DayAway | null;
  isBlackout: boolean;
}

export interface LeaveMonth {
  month: IsoMonth;
  today: IsoDate;
  days: LeaveDay[];
  colleagues: ColleagueAway[];
}

/** The applicant's present month, unless another is asked for. */
export async function getLeaveMonth(actor: Actor, query: unknown): Promise<LeaveMonth> {
  const asked = parseInput(leaveMonthQuery, query);
  const person = await loadPersonForViewer(actor, asked.applicantId);
  const today = todayFor(person, actor.company, new Date());
  const month = asked.month ?? monthOf(today);
  const dates = datesOfMonth(month);

  const schedule = await loadSchedule(db(), actor.company, person);
  const own = await loadAbsences(db(), [person.id], dates, LIVE_STATUSES);
  const approved = own.filter(({ status }) => status === "approved");
  const waiting = own.filter(({ status }) => status !== "approved");
  const blackouts = (await readAbsenceLimits(db(), actor.company))
    .filter(({ departmentId }) => departmentId === null || departmentId === person.departmentId)
    .filter(({ maxAway }) => maxAway === 0);
  const days = eachDate(dates.from, dates.to).map((date) => {
    const day = schedule.day(date);
    const isHoliday = day.special?.kind === "holiday" || day.special?.kind === "half_holiday";
    return {
      date,
      kind: day.kind,
      holiday: isHoliday ? day.special?.name : undefined,
      booked: howMuchAway(schedule, approved, day),
      requested: howMuchAway(schedule, waiting, day),
      isBlackout: day.kind === "workday" && blackouts.some((limit) => holdsOn(limit, date)),
    };
  });
  return { month, today, days, colleagues: await listColleaguesAway(actor, person, dates) };
}
