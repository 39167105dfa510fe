import { pageOf, pageOfList, pagingQuery } from "@/lib/forms/paging";
import { parseInput } from "@/lib/forms/parse";
import { payrollMonthView } from "@/lib/forms/payroll";
import { closeMonth } from "@/lib/payroll/close";
import { listClosedMonths } from "@/lib/payroll/months";
import { operation } from "../operation";

export const getPayrollMonths = operation({
  method: "GET",
  path: "/payroll-months",
  summary: "The months that are closed for payroll, the latest first",
  query: pagingQuery,
  result: pageOf(payrollMonthView),
  run: async ({ actor, query }) =>
    pageOfList(await listClosedMonths(actor), parseInput(pagingQuery, query), ({ month }) => month),
});

export const postPayrollClosing = operation({
  method: "POST",
  path: "/payroll-months/{month}/close",
  summary: "Close a month, given as YYYY-MM, so that its payroll sheet never changes again",
  idempotent: true,
  result: payrollMonthView,
  run: ({ actor, params, key }) => closeMonth(actor, params, key),
});
