import { listAbsenceLimits, removeAbsenceLimit, setAbsenceLimit } from "@/lib/absences/limits";
import { absenceLimitForm, absenceLimitView } from "@/lib/forms/absence-limits";
import { pageOf } from "@/lib/forms/paging";
import { parseId } from "@/lib/forms/parse";
import { operation } from "../operation";

export const getAbsenceLimits = operation({
  method: "GET",
  path: "/absence-limits",
  summary: "List the limits on who may be away, and the blackouts (HR)",
  result: pageOf(absenceLimitView),
  run: async ({ actor }) => ({ items: await listAbsenceLimits(actor), nextCursor: null }),
});

export const postAbsenceLimit = operation({
  method: "POST",
  path: "/absence-limits",
  summary: "Set the most people of a department on leave at once; 0 is a blackout (HR)",
  body: absenceLimitForm,
  idempotent: true,
  status: 201,
  result: absenceLimitView,
  run: ({ actor, body, key }) => setAbsenceLimit(actor, body, key),
});

export const deleteAbsenceLimit = operation({
  method: "DELETE",
  path: "/absence-limits/{id}",
  summary: "Remove a limit or a blackout (HR)",
  idempotent: true,
  run: ({ actor, params, key }) => removeAbsenceLimit(actor, parseId(params.id), key),
});
