import { failingView } from "@/lib/forms/deliveries";
import { pageOf, pagingQuery } from "@/lib/forms/paging";
import { parseId } from "@/lib/forms/parse";
import { listFailing } from "@/lib/outbox/failing";
import { discardFailing, retryFailing } from "@/lib/outbox/retry";
import { operation } from "../operation";

export const getFailures = operation({
  method: "GET",
  path: "/failures",
  summary: "List the mail, webhook deliveries and tasks that are failing (admins)",
  query: pagingQuery,
  result: pageOf(failingView),
  run: ({ actor, query }) => listFailing(actor, query),
});

export const postFailuresRetry = operation({
  method: "POST",
  path: "/failures/retry",
  summary: "Try everything that is failing now (admins)",
  run: ({ actor }) => retryFailing(actor),
});

export const postFailureRetry = operation({
  method: "POST",
  path: "/failures/{id}/retry",
  summary: "Try one failing delivery or task now (admins)",
  run: ({ actor, params }) => retryFailing(actor, parseId(params.id)),
});

export const deleteFailure = operation({
  method: "DELETE",
  path: "/failures/{id}",
  summary: "Give up on a failing mail or webhook delivery (admins)",
  run: ({ actor, params }) => discardFailing(actor, parseId(params.id)),
});
