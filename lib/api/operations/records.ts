import { advanceRecord } from "@/lib/bulk/record-progress";
import { getRecord, listRecordResults, listRecords, reportRecord } from "@/lib/bulk/record-views";
import { confirmRecord, startRecord, undoRecord } from "@/lib/bulk/records";
import { pageOf, pagingQuery } from "@/lib/forms/paging";
import { parseId } from "@/lib/forms/parse";
import {
  recordForm,
  recordReport,
  recordResultsQuery,
  recordResultView,
  recordView,
  undoRecordForm,
  type RecordReport,
} from "@/lib/forms/records";
import { operation, type Call } from "../operation";
import { streamProgress, wantsProgress } from "../progress";

/** Answers once everyone has a result, with lines of progress before that if they are asked for. */
async function finish({ actor, request }: Call, id: bigint): Promise<RecordReport | Response> {
  async function work(onProgress?: (progress: object) => void): Promise<RecordReport> {
    while (await advanceRecord(id)) {
      if (!onProgress) continue;
      const { recordId, done, total } = await getRecord(actor, id);
      onProgress({ recordId, done, total });
    }
    return reportRecord(actor, id);
  }
  return wantsProgress(request) ? streamProgress(actor.locale, work) : work();
}

export const postRecord = operation({
  method: "POST",
  path: "/applications/record",
  summary: "Record an application as already approved, for people, departments or everyone (HR)",
  body: recordForm,
  idempotent: true,
  result: recordReport,
  run: async (call) => finish(call, await startRecord(call.actor, "record", call.body, call.key)),
});

export const postRecordPreview = operation({
  method: "POST",
  path: "/records/preview",
  summary: "See what a record would come to for each person, without filing anything (HR)",
  body: recordForm,
  idempotent: true,
  result: recordReport,
  run: async (call) => finish(call, await startRecord(call.actor, "preview", call.body, call.key)),
});

export const postRecordConfirmation = operation({
  method: "POST",
  path: "/records/{id}/confirm",
  summary: "Record what was previewed (HR)",
  idempotent: true,
  result: recordReport,
  async run(call) {
    const id = parseId(call.params.id);
    await confirmRecord(call.actor, id, call.key);
    return finish(call, id);
  },
});

export const postRecordUndo = operation({
  method: "POST",
  path: "/records/{id}/undo",
  summary: "Void every application that a record filed, with a reason (HR)",
  body: undoRecordForm,
  idempotent: true,
  result: recordReport,
  async run(call) {
    const id = parseId(call.params.id);
    await undoRecord(call.actor, id, call.body, call.key);
    return finish(call, id);
  },
});

export const getRecords = operation({
  method: "GET",
  path: "/records",
  summary: "List HR's records, newest first (HR)",
  query: pagingQuery,
  result: pageOf(recordView),
  run: ({ actor, query }) => listRecords(actor, query),
});

export const getOneRecord = operation({
  method: "GET",
  path: "/records/{id}",
  summary: "Read a record, and how far it has come (HR)",
  result: recordView,
  run: ({ actor, params }) => getRecord(actor, parseId(params.id)),
});

export const getRecordResults = operation({
  method: "GET",
  path: "/records/{id}/results",
  summary: "List what a record came to for each person (HR)",
  query: recordResultsQuery,
  result: pageOf(recordResultView),
  run: ({ actor, params, query }) => listRecordResults(actor, parseId(params.id), query),
});
