// What the home page says about time off: one's own next, and the team's today.
import { loadSchedule, type Schedule } from "@/lib/calendar/schedule";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import type { LeaveDetails } from "@/lib/forms/leave";
import { SICK } from "@/lib/leave/sickness";
import { loadPerson, todayFor, type Person } from "@/lib/people/person";
import { addDays, type IsoDate } from "@/lib/time/dates";
import { wallMinute } from "@/lib/time/spans";
import { listColleaguesAway, type ColleagueAway } from "./team";

const HOLIDAY_HORIZON_DAYS = 180;

export interface Outlook {
  today: IsoDate;
  /** The approved leave that is under way or begins next. Sickness is not counted as time off. */
  nextLeave?: { id: string; from: IsoDate; to: IsoDate };
  nextHoliday?: { name: string; date: IsoDate };
  /** Colleagues in the team. Like the team calendar, this never says why they are away. */
  awayToday: ColleagueAway[];
}

async function findNextLeave(person: Person, today: IsoDate): Promise<Outlook["nextLeave"]> {
  const row = await db().application.findFirst({
    where: {
      applicantId: person.id,
      spanEnd: { gt: wallMinute(today) },
      type: "leave",
      status: "approved",
      category: { not: SICK },
    },
    orderBy: { spanEnd: "asc" },
    select: { id: true, details: true },
  });
  if (!row) return undefined;
  const { from, to } = row.details as unknown as LeaveDetails;
  return { id: String(row.id), from, to };
}

function findNextHoliday(schedule: Schedule, today: IsoDate): Outlook["nextHoliday"] {
  for (let ahead = 0; ahead <= HOLIDAY_HORIZON_DAYS; ahead++) {
    const { date, kind, special } = schedule.day(addDays(today, ahead));
    if (kind === "holiday" && special) return { name: special.name, date };
  }
  return undefined;
}

/** Four indexed reads, however large the company or long its history. */
export async function readOutlook(actor: Actor, now: Date = new Date()): Promise<Outlook> {
  const person = await loadPerson(db(), actor.id);
  const today = todayFor(person, actor.company, now);
  const [nextLeave, awayToday, schedule] = await Promise.all([
    findNextLeave(person, today),
    listColleaguesAway(actor, person, { from: today, to: today }),
    loadSchedule(db(), actor.company, person),
  ]);
  return { today, nextLeave, nextHoliday: findNextHoliday(schedule, today), awayToday };
}
