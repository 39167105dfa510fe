import { operation } from "@/lib/api/operation";
import { parseId } from "@/lib/forms/parse";
import { scheduleForm, scheduleView } from "@/lib/forms/schedule";
import { changeSchedule, getSchedule, removeScheduleEntry } from "@/lib/schedules/person-schedule";

export const getPersonSchedule = operation({
  method: "GET",
  path: "/employees/{id}/schedule",
  summary: "A person's work pattern, hours and calendar, with every dated change",
  result: scheduleView,
  run: ({ actor, params }) => getSchedule(actor, parseId(params.id)),
});

export const patchPersonSchedule = operation({
  method: "PATCH",
  path: "/employees/{id}/schedule",
  summary: "Change a person's work week, cycle, shift or calendar from a date",
  body: scheduleForm,
  idempotent: true,
  result: scheduleView,
  run: ({ actor, params, body, key }) => changeSchedule(actor, parseId(params.id), body, key),
});

export const deleteScheduleEntry = operation({
  method: "DELETE",
  path: "/employees/{id}/schedule/{term}/{from}",
  summary: "Remove the change of `pattern`, `shift` or `calendar` of one date, or of `beginning`",
  idempotent: true,
  result: scheduleView,
  run: ({ actor, params: { id, term, from }, key }) =>
    removeScheduleEntry(actor, parseId(id), { term, from }, key),
});
