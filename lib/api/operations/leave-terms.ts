import * as z from "zod";
import { operation } from "@/lib/api/operation";
import { requireHr } from "@/lib/core/actor";
import {
  allowanceForm,
  allowanceView,
  changePreview,
  termsChangeForm,
} from "@/lib/forms/leave-terms";
import { datedPolicyView, leaveTypeForm, leaveTypeView } from "@/lib/forms/leave-types";
import { parseId } from "@/lib/forms/parse";
import { listAllowances, removeAllowance, setAllowance } from "@/lib/leave/allowances";
import { applyingPreset, applyLeavePreset } from "@/lib/leave/presets";
import { previewLeaveTypes } from "@/lib/leave/preview-policy";
import {
  changeLeaveTypes,
  parseLeaveType,
  removingPolicy,
  savingType,
} from "@/lib/leave/save-type";
import { listDatedPolicies } from "@/lib/leave/types";
import { previewTerms } from "@/lib/schedules/preview-terms";

const allowances = z.object({ items: z.array(allowanceView) });

export const getAllowances = operation({
  method: "GET",
  path: "/employees/{id}/allowances",
  summary: "A person's own allowances, with every dated change",
  result: allowances,
  run: async ({ actor, params }) => ({ items: await listAllowances(actor, parseId(params.id)) }),
});

export const putAllowance = operation({
  method: "PUT",
  path: "/employees/{id}/allowances/{leaveType}",
  summary: "Give a person their own allowance from a date, or correct the one of that date",
  body: allowanceForm,
  idempotent: true,
  result: allowances,
  run: async ({ actor, params, body, key }) => ({
    items: await setAllowance(actor, parseId(params.id), params.leaveType, body, key),
  }),
});

export const deleteAllowance = operation({
  method: "DELETE",
  path: "/employees/{id}/allowances/{leaveType}/{from}",
  summary: "Remove a person's allowance of one date",
  idempotent: true,
  result: allowances,
  run: async ({ actor, params: { id, leaveType, from }, key }) => ({
    items: await removeAllowance(actor, parseId(id), { leaveType, from }, key),
  }),
});

export const postTermsPreview = operation({
  method: "POST",
  path: "/employees/{id}/terms-preview",
  summary: "What a change of allowance, schedule or last day would do to a person's balances",
  body: termsChangeForm,
  result: changePreview,
  run: ({ actor, params, body }) => previewTerms(actor, parseId(params.id), body),
});

export const getPolicies = operation({
  method: "GET",
  path: "/leave-types/{code}/policies",
  summary: "The policies of a leave type that were saved with a date",
  result: z.object({ items: z.array(datedPolicyView) }),
  run: async ({ actor, params }) => ({ items: await listDatedPolicies(actor, params.code ?? "") }),
});

export const deletePolicy = operation({
  method: "DELETE",
  path: "/leave-types/{code}/policies/{from}",
  summary: "Remove the policy of one date",
  idempotent: true,
  async run({ actor, params: { code, from }, key }) {
    requireHr(actor);
    await changeLeaveTypes(actor, removingPolicy({ code, from }), key);
  },
});

export const postPolicyPreview = operation({
  method: "POST",
  path: "/leave-types/{code}/preview",
  summary: "Whose balances a policy would move",
  body: leaveTypeForm,
  result: changePreview,
  run({ actor, params, body }) {
    requireHr(actor);
    return previewLeaveTypes(actor, savingType(parseLeaveType(params.code, body)));
  },
});

export const postPreset = operation({
  method: "POST",
  path: "/leave-presets/{preset}",
  summary: "Set annual leave to the statutory minimum of `cn`, `uk` or `de`",
  idempotent: true,
  result: z.object({ items: z.array(leaveTypeView) }),
  run: async ({ actor, params, key }) => ({
    items: await applyLeavePreset(actor, params.preset, key),
  }),
});

export const postPresetPreview = operation({
  method: "POST",
  path: "/leave-presets/{preset}/preview",
  summary: "Whose balances a preset would move",
  result: changePreview,
  run({ actor, params }) {
    requireHr(actor);
    return previewLeaveTypes(actor, applyingPreset(params.preset));
  },
});
