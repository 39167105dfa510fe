import { getTeamCalendar } from "@/lib/absences/team";
import { operation } from "@/lib/api/operation";
import { listCalendarDays, listCalendars, reviewYear } from "@/lib/calendar/views";
import {
  calendarDayForm,
  calendarDaysQuery,
  calendarDayView,
  calendarForm,
  calendarView,
  offerForm,
  teamCalendarQuery,
  teamMemberView,
  yearReviewView,
} from "@/lib/forms/calendars";
import { pageOf, pageOfList, pagingQuery } from "@/lib/forms/paging";
import { parseInput } from "@/lib/forms/parse";
import { removeCalendar, saveCalendar } from "@/lib/schedules/edit-calendar";
import { removeDay, saveDay } from "@/lib/schedules/edit-days";
import { answerOffer, confirmYear } from "@/lib/schedules/review-year";

export const getCalendars = operation({
  method: "GET",
  path: "/calendars",
  summary: "The holiday calendars, and the years of each that are incomplete or unconfirmed",
  query: pagingQuery,
  result: pageOf(calendarView),
  run: async ({ actor, query }) =>
    pageOfList(await listCalendars(actor), parseInput(pagingQuery, query), ({ code }) => code),
});

export const putCalendar = operation({
  method: "PUT",
  path: "/calendars/{code}",
  summary: "Add or change a calendar, and fill it from a region such as CN or GB-ENG",
  body: calendarForm,
  result: calendarView,
  run: ({ actor, params, body }) => saveCalendar(actor, params.code, body),
});

export const deleteCalendar = operation({
  method: "DELETE",
  path: "/calendars/{code}",
  summary: "Remove a calendar that nobody uses",
  run: ({ actor, params }) => removeCalendar(actor, String(params.code)),
});

export const getCalendarDays = operation({
  method: "GET",
  path: "/calendars/{code}/days",
  summary: "A calendar's holidays and make-up workdays",
  query: calendarDaysQuery,
  result: pageOf(calendarDayView),
  run: ({ actor, params, query }) => listCalendarDays(actor, String(params.code), query),
});

export const putCalendarDay = operation({
  method: "PUT",
  path: "/calendars/{code}/days/{date}",
  summary: "Make a date a holiday, a half-day holiday, a rest day or a workday",
  body: calendarDayForm,
  result: calendarDayView,
  run: ({ actor, params, body }) => saveDay(actor, String(params.code), params.date, body),
});

export const deleteCalendarDay = operation({
  method: "DELETE",
  path: "/calendars/{code}/days/{date}",
  summary: "Make a date an ordinary one again",
  run: ({ actor, params }) => removeDay(actor, String(params.code), params.date),
});

export const getYearReview = operation({
  method: "GET",
  path: "/calendars/{code}/years/{year}",
  summary: "Whether a year is confirmed, what it is known to lack, and the days on offer",
  result: yearReviewView,
  run: ({ actor, params }) => reviewYear(actor, String(params.code), params.year),
});

export const postOfferedDays = operation({
  method: "POST",
  path: "/calendars/{code}/years/{year}/offered-days",
  summary: "Add some of the days on offer, and leave the others out",
  body: offerForm,
  idempotent: true,
  run: ({ actor, params, body, key }) =>
    answerOffer(actor, String(params.code), params.year, body, key),
});

export const putCalendarYear = operation({
  method: "PUT",
  path: "/calendars/{code}/years/{year}",
  summary: "Confirm that a year's holidays are complete",
  run: ({ actor, params }) => confirmYear(actor, String(params.code), params.year),
});

export const getTeamMonth = operation({
  method: "GET",
  path: "/team-calendar",
  summary: "Who is away in a month, without the reason",
  query: teamCalendarQuery,
  result: pageOf(teamMemberView),
  async run({ actor, query }) {
    const { items, nextCursor } = await getTeamCalendar(actor, query);
    return { items, nextCursor };
  },
});
