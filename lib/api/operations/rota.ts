import { operation } from "@/lib/api/operation";
import { listPatterns, listShifts } from "@/lib/calendar/named-hours";
import { changePreview } from "@/lib/forms/leave-terms";
import { pageOf, pageOfList, pagingQuery } from "@/lib/forms/paging";
import { parseId, parseInput } from "@/lib/forms/parse";
import {
  assignmentForm,
  assignmentView,
  rosterDateForm,
  rosterQuery,
  rosterRow,
  savedShift,
  savedShiftForm,
  workPatternForm,
  workPatternView,
} from "@/lib/forms/rota";
import { scheduleView } from "@/lib/forms/schedule";
import { assignPattern, previewAssignment } from "@/lib/schedules/assign-pattern";
import {
  removePattern,
  removeShift,
  savePattern,
  saveShift,
} from "@/lib/schedules/edit-named-hours";
import { getRoster, rosterDate, unrosterDate } from "@/lib/schedules/roster";

export const getShifts = operation({
  method: "GET",
  path: "/shifts",
  summary: "The named shifts",
  query: pagingQuery,
  result: pageOf(savedShift),
  run: async ({ actor, query }) =>
    pageOfList(await listShifts(actor), parseInput(pagingQuery, query), ({ name }) => name),
});

export const putShift = operation({
  method: "PUT",
  path: "/shifts/{name}",
  summary: "Add or change a named shift. People keep the hours that they were given",
  body: savedShiftForm,
  idempotent: true,
  result: savedShift,
  run: ({ actor, params, body, key }) => saveShift(actor, String(params.name), body, key),
});

export const deleteShift = operation({
  method: "DELETE",
  path: "/shifts/{name}",
  summary: "Remove a named shift. Patterns and people keep its hours",
  idempotent: true,
  run: ({ actor, params, key }) => removeShift(actor, String(params.name), key),
});

export const getPatterns = operation({
  method: "GET",
  path: "/work-patterns",
  summary: "The named patterns, with their weekly totals",
  query: pagingQuery,
  result: pageOf(workPatternView),
  run: async ({ actor, query }) =>
    pageOfList(await listPatterns(actor), parseInput(pagingQuery, query), ({ name }) => name),
});

export const putPattern = operation({
  method: "PUT",
  path: "/work-patterns/{name}",
  summary: "Add or change a named pattern. People keep the copy that they were given",
  body: workPatternForm,
  idempotent: true,
  result: workPatternView,
  run: ({ actor, params, body, key }) => savePattern(actor, String(params.name), body, key),
});

export const deletePattern = operation({
  method: "DELETE",
  path: "/work-patterns/{name}",
  summary: "Remove a named pattern. Whoever was given it keeps it",
  idempotent: true,
  run: ({ actor, params, key }) => removePattern(actor, String(params.name), key),
});

export const postAssignment = operation({
  method: "POST",
  path: "/work-patterns/{name}/assign",
  summary: "Give a pattern to people, departments or everyone, from a date",
  body: assignmentForm,
  idempotent: true,
  result: assignmentView,
  run: ({ actor, params, body, key }) => assignPattern(actor, String(params.name), body, key),
});

export const postAssignmentPreview = operation({
  method: "POST",
  path: "/work-patterns/{name}/preview",
  summary: "Whose balances would move if they were given a pattern",
  body: assignmentForm,
  result: changePreview,
  run: ({ actor, params, body }) => previewAssignment(actor, String(params.name), body),
});

export const getWeekRoster = operation({
  method: "GET",
  path: "/roster",
  summary: "Everyone's shifts in one week, with each person's total",
  query: rosterQuery,
  result: pageOf(rosterRow),
  async run({ actor, query }) {
    const { items, nextCursor } = await getRoster(actor, query);
    return { items, nextCursor };
  },
});

export const putRosteredDate = operation({
  method: "PUT",
  path: "/employees/{id}/roster/{date}",
  summary: "Give one date another shift, or a day off",
  body: rosterDateForm,
  idempotent: true,
  result: scheduleView,
  run: ({ actor, params, body, key }) =>
    rosterDate(actor, parseId(params.id), params.date, body, key),
});

export const deleteRosteredDate = operation({
  method: "DELETE",
  path: "/employees/{id}/roster/{date}",
  summary: "Let a date follow the person's pattern again",
  idempotent: true,
  result: scheduleView,
  run: ({ actor, params, key }) => unrosterDate(actor, parseId(params.id), params.date, key),
});
