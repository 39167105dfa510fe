// Every report, export, job and change that is about the whole company.
import { advanceRecord } from "@/lib/bulk/record-progress";
import { startRecord } from "@/lib/bulk/records";
import type { Actor } from "@/lib/core/actor";
import { exportTable } from "@/lib/exports/export";
import { JOBS, runJob } from "@/lib/jobs/jobs";
import { applyingPreset } from "@/lib/leave/presets";
import { previewLeaveTypes } from "@/lib/leave/preview-policy";
import { countNotSignedIn } from "@/lib/organisation/invitations";
import { listHandedDifferences, listWaitingDifferences } from "@/lib/payroll/months";
import { exportPersonalData } from "@/lib/privacy/export";
import { readReport } from "@/lib/reports/read-report";
import { REPORTS } from "@/lib/reports/report";
import { recountNow } from "@/lib/schedules/recount";
import { addDays } from "@/lib/time/dates";
import { yearOf } from "@/lib/time/months";
import { closedMonth, dayOff, longAgo, today, type Cast, type Reads } from "./cast";

/** A later batch is found in the same way as the second. */
async function beginExport(actor: Actor, what: string, query: object): Promise<void> {
  const { output } = await exportTable(actor, what, query);
  const begun = [];
  for await (const batch of output.batches) if (begun.push(batch) === 2) return;
}

async function previewShutdown(actor: Actor): Promise<void> {
  const shutdown = { type: "leave", details: dayOff, comment: "A move", everyone: true };
  await advanceRecord(await startRecord(actor, "preview", shutdown));
}

/** These go through the company in batches, and no one statement may read all its history. */
export function companyReads({ admin, hr, lead }: Cast): Reads {
  const dated = [{}, { from: addDays(today, -7) }, { from: longAgo, to: longAgo }, { from: today }];
  const exports = (what: string, queries: object[]): Reads =>
    Object.fromEntries(
      Object.entries({ HR: hr, ...(what !== "payroll" && { "a manager": lead }) }).flatMap(
        ([who, actor]) =>
          queries.map((query) => [
            `export of ${what}, for ${who} ${JSON.stringify(query)}`,
            () => beginExport(actor, what, query),
          ]),
      ),
    );
  return {
    ...Object.fromEntries(
      REPORTS.map((name) => [`report on ${name}`, () => readReport(hr, name, `${yearOf(today)}`)]),
    ),
    "a person's data": () => exportPersonalData(hr, lead.id),
    ...exports("applications", dated),
    ...exports("attendance", dated),
    ...exports("employees", [{}]),
    ...exports("balances", [{}]),
    ...exports("balances-by-person", [{}]),
    ...exports("payroll", [{}, { month: closedMonth }]),
    "payroll's waiting differences": () => listWaitingDifferences(hr),
    "payroll's handed differences": () => listHandedDifferences(hr, [closedMonth]),
    "a policy's preview": () => previewLeaveTypes(admin, applyingPreset("uk")),
    "the recount after a new holiday": () => recountNow({ from: dayOff.from, to: dayOff.to }),
    "the recount after a change of hours": () => recountNow({ from: today }),
    "a shutdown's preview": () => previewShutdown(hr),
    "who has not signed in": () => countNotSignedIn(hr, {}),
    ...Object.fromEntries(
      Object.keys(JOBS).map((name) => [`job ${name}`, () => runJob(name, new Date())]),
    ),
  };
}
