import { operation } from "@/lib/api/operation";
import {
  adjustmentForm,
  adjustmentView,
  balanceRow,
  balancesQuery,
  balanceTableQuery,
  balanceView,
  openingBalanceForm,
  openingBalanceView,
} from "@/lib/forms/leave-balances";
import { leaveTypeForm, leaveTypeView, savedLeaveType } from "@/lib/forms/leave-types";
import { pageOf, pageOfList, pagingQuery } from "@/lib/forms/paging";
import { parseId, parseInput } from "@/lib/forms/parse";
import { adjustBalance } from "@/lib/leave/adjust";
import { listBalanceRows } from "@/lib/leave/balance-table";
import { listBalances } from "@/lib/leave/balances";
import { listVisibleLeaveTypes } from "@/lib/leave/eligibility";
import { saveLeaveType } from "@/lib/leave/save-type";
import { setOpeningBalance } from "@/lib/leave/set-opening-balance";

export const getBalances = operation({
  method: "GET",
  path: "/employees/{id}/balances",
  summary: "A person's balances, for the leave year of a date",
  query: balancesQuery,
  result: pageOf(balanceView),
  async run({ actor, params, query }) {
    const { on, ...paging } = parseInput(balancesQuery, query);
    const balances = await listBalances(actor, parseId(params.id), on);
    return pageOfList(balances, paging, ({ leaveType }) => leaveType);
  },
});

export const getBalanceTable = operation({
  method: "GET",
  path: "/balances",
  summary: "The balances of everyone whose records one may see, for a leave year",
  query: balanceTableQuery,
  result: pageOf(balanceRow),
  run: ({ actor, query }) => listBalanceRows(actor, query),
});

export const postAdjustment = operation({
  method: "POST",
  path: "/employees/{id}/adjustments",
  summary: "Add days to a balance, or take days from it",
  body: adjustmentForm,
  idempotent: true,
  status: 201,
  result: adjustmentView,
  run: ({ actor, params, body, key }) => adjustBalance(actor, parseId(params.id), body, key),
});

export const postOpeningBalance = operation({
  method: "POST",
  path: "/employees/{id}/opening-balances",
  summary: "State what a person has left, or has taken, on a date",
  body: openingBalanceForm,
  idempotent: true,
  result: openingBalanceView,
  run: ({ actor, params, body, key }) => setOpeningBalance(actor, parseId(params.id), body, key),
});

export const getLeaveTypes = operation({
  method: "GET",
  path: "/leave-types",
  summary: "The leave types that are offered to you, and their policies. HR sees them all",
  query: pagingQuery,
  result: pageOf(leaveTypeView),
  run: async ({ actor, query }) =>
    pageOfList(
      await listVisibleLeaveTypes(actor),
      parseInput(pagingQuery, query),
      ({ code }) => code,
    ),
});

export const putLeaveType = operation({
  method: "PUT",
  path: "/leave-types/{code}",
  summary: "Add a leave type, or give it a policy: from a date, or for the current leave year on",
  body: leaveTypeForm,
  idempotent: true,
  result: savedLeaveType,
  run: ({ actor, params, body, key }) => saveLeaveType(actor, params.code, body, key),
});
