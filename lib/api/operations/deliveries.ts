import { failureView, mailStatusView, testMailView } from "@/lib/forms/deliveries";
import { pageOf, pagingQuery } from "@/lib/forms/paging";
import { parseId } from "@/lib/forms/parse";
import { readMailStatus, sendTestMail } from "@/lib/mail/status";
import { discardFailure, listFailures, retryFailures } from "@/lib/worker/failures";
import { operation } from "../operation";

export const getFailures = operation({
  method: "GET",
  path: "/failures",
  summary: "List the mail, webhook deliveries and tasks that are failing (admins)",
  query: pagingQuery,
  result: pageOf(failureView),
  run: ({ actor, query }) => listFailures(actor, query),
});

export const postFailuresRetry = operation({
  method: "POST",
  path: "/failures/retry",
  summary: "Try everything that is failing now, and probe a paused mail server (admins)",
  run: ({ actor }) => retryFailures(actor),
});

export const postFailureRetry = operation({
  method: "POST",
  path: "/failures/{id}/retry",
  summary: "Try one failing delivery or task now (admins)",
  run: ({ actor, params }) => retryFailures(actor, parseId(params.id)),
});

export const deleteFailure = operation({
  method: "DELETE",
  path: "/failures/{id}",
  summary: "Give up on a failing mail or webhook delivery (admins)",
  run: ({ actor, params }) => discardFailure(actor, parseId(params.id)),
});

export const getMail = operation({
  method: "GET",
  path: "/mail",
  summary: "Read the mail settings in use, and whether mail is paused and why (admins)",
  result: mailStatusView,
  run: ({ actor }) => readMailStatus(actor),
});

export const postMailTest = operation({
  method: "POST",
  path: "/mail/test",
  summary: "Send oneself a test message; if it is accepted, paused mail is tried again (admins)",
  idempotent: true,
  result: testMailView,
  run: ({ actor, key }) => sendTestMail(actor, key),
});
