import * as z from "zod";
import { actOnApplication, fileApplication } from "@/lib/applications";
import { listApplications } from "@/lib/approvals/list";
import { previewApplication } from "@/lib/approvals/preview";
import { getApplication, presentFiling } from "@/lib/approvals/view";
import { approveMany } from "@/lib/bulk/approve-many";
import {
  applicationsQuery,
  approveManyForm,
  previewForm,
  submissionForm,
  VERB_FORMS,
  VERBS,
  type Verb,
} from "@/lib/forms/application";
import {
  applicationSummary,
  applicationView,
  bulkResult,
  previewView,
} from "@/lib/forms/application-view";
import { DETAILS_FORMS } from "@/lib/forms/details";
import { pageOf } from "@/lib/forms/paging";
import { parseId } from "@/lib/forms/parse";
import { APPLICATION_TYPES } from "@/lib/forms/types";
import { isRefusal } from "@/lib/refusal";
import { operation, type Operation } from "../operation";

export const postApplication = operation({
  method: "POST",
  path: "/applications",
  summary: "Submit an application",
  body: z.union([
    ...APPLICATION_TYPES.map((type) =>
      submissionForm.extend({ type: z.literal(type), details: DETAILS_FORMS[type] }),
    ),
    submissionForm.describe("A company's own form: its code, and `details` by field id."),
  ]),
  idempotent: true,
  status: 201,
  result: applicationView,
  async run({ actor, body, key }) {
    const { id, filing } = await fileApplication(actor, body, key);
    return filing ? presentFiling(actor, filing) : getApplication(actor, id);
  },
});

export const getApplications = operation({
  method: "GET",
  path: "/applications",
  summary: "List applications: one's own, to do, done, copied in on, or all that one may see",
  query: applicationsQuery,
  result: pageOf(applicationSummary),
  run: ({ actor, query }) => listApplications(actor, query),
});

export const getOneApplication = operation({
  method: "GET",
  path: "/applications/{id}",
  summary: "Read an application, with its route and timeline",
  result: applicationView,
  run: ({ actor, params }) => getApplication(actor, parseId(params.id)),
});

export const postPreview = operation({
  method: "POST",
  path: "/applications/preview",
  summary: "Check an application and see its route, without filing it",
  body: previewForm,
  result: previewView,
  run: ({ actor, body }) => previewApplication(actor, body),
});

export const postApprovals = operation({
  method: "POST",
  path: "/applications/approve",
  summary: "Approve several applications, with a result for each",
  body: approveManyForm,
  idempotent: true,
  result: z.object({ results: z.array(bulkResult) }),
  run: async ({ actor, body, key }) => ({
    results: await approveMany(actor, body, key),
  }),
});

const VERB_SUMMARIES: Record<Verb, string> = {
  approve: "Approve the waiting step",
  reject: "Reject an application, its amendment or its cancellation, with a reason",
  return: "Send an application back for changes",
  withdraw: "Take back an open application, or a request to amend or cancel",
  resubmit: "File a returned application again; its route starts afresh",
  cancel: "Ask the approvers to cancel an approved application",
  close: "Close a trip; details may give the actual from and to, and a report",
  amend: "Edit an open application, or ask the approvers to change an approved one",
  correct: "Change someone else's application at once, with a reason (HR)",
  void: "Cancel someone else's application at once, with a reason (HR)",
  reassign: "Give the waiting step to someone else, with a reason (HR)",
  transfer: "Give the caller's place on the waiting step to someone else",
  "add-approver": "Ask someone to approve too: before, after or alongside the caller",
  cc: "Copy people in, who may then read and comment",
  remind: "Remind the approvers who are being waited for, once a day",
  comment: "Add a comment, attachments, or both",
};

export const postVerbs: Operation[] = VERBS.map((verb) =>
  operation({
    method: "POST",
    path: `/applications/{id}/${verb}`,
    summary: VERB_SUMMARIES[verb],
    body: VERB_FORMS[verb],
    idempotent: true,
    result: applicationView,
    emptyWhen: "Done, but the caller may no longer see the application",
    async run({ actor, params, body, key }) {
      const id = parseId(params.id);
      await actOnApplication(actor, id, verb, body, key);
      return getApplication(actor, id).catch((error: unknown) => {
        if (!isRefusal(error) || error.code !== "not_found") throw error;
        return new Response(null, { status: 204 });
      });
    },
  }),
);
