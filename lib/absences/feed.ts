// A person's team and holidays as iCalendar. Every event is all-day, so no zone can move one.
import ical, { ICalEventTransparency } from "ical-generator";
import { hashToken } from "@/lib/auth/tokens";
import { groupBy } from "@/lib/base/group";
import { keyedHash } from "@/lib/base/secret";
import { calendarCodeOn, loadSchedule, type Schedule } from "@/lib/calendar/schedule";
import { loadCompany } from "@/lib/company/company";
import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import type { TeamMember } from "@/lib/forms/calendars";
import { translate } from "@/lib/i18n/translate";
import type { Period } from "@/lib/leave/periods";
import { isEmployed, toActor, todayFor, toPerson, type Person } from "@/lib/people/person";
import { Refusal } from "@/lib/refusal";
import { addDays, eachDate, toDbDate } from "@/lib/time/dates";
import { datesOfSpan } from "@/lib/time/spans";
import { awayPeriods, daysAway, howMuchAway, loadAbsences, type Absence } from "./absences";
import { loadTeam } from "./team";

const DAYS_BACK = 90;
const DAYS_AHEAD = 400;
const REFRESH_SECONDS = 3_600;

// RFC 5545 3.6 requires at least one component. A time zone is one that no calendar displays.
const EMPTY_FEED_ENDING = [
  "BEGIN:VTIMEZONE",
  "TZID:Etc/UTC",
  "BEGIN:STANDARD",
  "DTSTART:19700101T000000",
  "TZOFFSETFROM:+0000",
  "TZOFFSETTO:+0000",
  "END:STANDARD",
  "END:VTIMEZONE",
  "END:VCALENDAR",
].join("\r\n");

interface FeedEvent extends Period {
  key: string;
  summary: string;
}

/** A second event in the middle of a holiday would tell colleagues that the person is ill. */
function daysShownFor(schedule: Schedule, absence: Absence, all: Absence[]): TeamMember["days"] {
  const beneath = absence.replacesLeave ? all.filter((other) => !other.replacesLeave) : [];
  return daysAway(schedule, [absence], datesOfSpan(absence.span)).map((day) => {
    const isShownAlready = howMuchAway(schedule, beneath, schedule.day(day.date)) === "full";
    return isShownAlready ? { ...day, away: null } : day;
  });
}

async function teamEvents(reader: Actor, subscriber: Person, dates: Period): Promise<FeedEvent[]> {
  const team = await loadTeam(subscriber);
  const absences = await loadAbsences(
    db(),
    team.map(({ id }) => id),
    dates,
  );
  const absencesOf = groupBy(absences, ({ personId }) => personId);

  const events: FeedEvent[] = [];
  for (const person of team) {
    const schedule = await loadSchedule(db(), reader.company, person);
    const own = absencesOf.get(person.id) ?? [];
    for (const absence of own) {
      const days = daysShownFor(schedule, absence, own);
      for (const { away, from, to } of awayPeriods(days)) {
        const values = { name: person.name, away };
        const summary = translate(reader.locale, { key: "calendars.feed.event", values });
        events.push({ key: `${absence.id}/${from}`, from, to, summary });
      }
    }
  }
  return events;
}

async function holidayEvents(
  reader: Actor,
  subscriber: Person,
  dates: Period,
): Promise<FeedEvent[]> {
  const schedule = await loadSchedule(db(), reader.company, subscriber);
  return eachDate(dates.from, dates.to).flatMap((date) => {
    const { special } = schedule.day(date);
    if (!special) return [];
    const summary = translate(reader.locale, { key: "calendars.feed.holiday", values: special });
    return { key: `${calendarCodeOn(subscriber, date)}/${date}`, from: date, to: date, summary };
  });
}

/** The token is the only credential. A revoked one and a leaver's are simply not found. */
export async function renderFeed(token: string, now: Date = new Date()): Promise<string> {
  const feed = await db().calendarFeed.findUnique({
    where: { tokenHash: hashToken(token) },
    include: { employee: true },
  });
  if (!feed) throw new Refusal("not_found");
  const [subscriber, company] = [toPerson(feed.employee), await loadCompany()];
  if (!isEmployed(subscriber, company, now)) throw new Refusal("not_found");

  const reader = toActor(subscriber, company, now);
  const today = todayFor(subscriber, company, now);
  const dates = { from: addDays(today, -DAYS_BACK), to: addDays(today, DAYS_AHEAD) };
  const events = [
    ...(await teamEvents(reader, subscriber, dates)),
    ...(await holidayEvents(reader, subscriber, dates)),
  ];
  const values = { company: company.name };
  const text = ical({
    name: translate(reader.locale, { key: "calendars.feed.name", values }),
    prodId: { company: "Countersign", product: "Team calendar" },
    ttl: REFRESH_SECONDS,
    events: events.map(({ key, from, to, summary }) => ({
      id: keyedHash("calendar-event", key),
      summary,
      allDay: true,
      start: toDbDate(from),
      // iCalendar's end is exclusive.
      end: toDbDate(addDays(to, 1)),
      stamp: now,
      transparency: ICalEventTransparency.TRANSPARENT,
    })),
  }).toString();
  const ending = events.length > 0 ? "END:VCALENDAR" : EMPTY_FEED_ENDING;
  // The last line ends with CRLF like every other, which the library leaves out.
  return text.replace(/END:VCALENDAR\s*$/, `${ending}\r\n`);
}
