// A sheet is worked out without a lock, so that nobody waits for it in a large company. It is then
// stored under the company's lock, provided that nothing which it was built on has changed.
import { isDeepStrictEqual } from "node:util";
import { loadCompany } from "@/lib/company/company";
import { requireHr, type Actor } from "@/lib/core/actor";
import { recordEvent } from "@/lib/core/audit";
import {
  findFirstRequest,
  refuseSharedKey,
  stampRequest,
  type RequestStamp,
} from "@/lib/core/idempotency";
import { db } from "@/lib/db/client";
import { insertMany, prepareForBulkWrites } from "@/lib/db/insert-many";
import { lockCompany } from "@/lib/db/locks";
import { transaction } from "@/lib/db/transaction";
import { asJson, type Db } from "@/lib/db/types";
import { parseInput } from "@/lib/forms/parse";
import { payrollMonthForm, type PayrollMonthView } from "@/lib/forms/payroll";
import { Refusal } from "@/lib/refusal";
import { monthOf, type IsoMonth } from "@/lib/time/months";
import { dateIn } from "@/lib/time/zones";
import { digestSettings } from "./changes";
import { correctedOn, readClosedMonths } from "./differences";
import { findClosedMonth } from "./months";
import type { SheetRow } from "./rows";
import { digestSheet, readAllRows, readSheet } from "./sheet";

const MAX_ATTEMPTS = 12;

/**
 * What must not change while a sheet is worked out: the settings, what other sheets hold, and whose
 * names may be stored. Any other change may, since the next sheet carries whatever this one missed.
 */
async function readPreconditions(from: Db): Promise<object> {
  return {
    revision: (await loadCompany(from)).revision,
    closedMonths: await from.payrollMonth.count(),
    anonymised: await from.employee.count({
      where: { status: "left", anonymisedAt: { not: null } },
    }),
  };
}

interface Draft {
  month: IsoMonth;
  preconditions: object;
  comparedAt: Date;
  headings: string[];
  rows: SheetRow[];
  settingsDigest: string;
  /** The closed months whose differences the sheet carries. */
  corrected: { month: IsoMonth; settingsDigest: string }[];
}

async function draftSheet(month: IsoMonth): Promise<Draft> {
  const comparedAt = new Date();
  const preconditions = await readPreconditions(db());
  const company = await loadCompany();
  const closed = await readClosedMonths();
  const sheet = await readSheet(company, month, closed);
  const rows = await readAllRows(sheet);

  const corrected: Draft["corrected"] = [];
  for (const earlier of correctedOn(month, closed)) {
    const settingsDigest = await digestSettings(company, earlier.month);
    corrected.push({ month: earlier.month, settingsDigest });
  }
  const settingsDigest = await digestSettings(company, month);
  const { headings } = sheet;
  return { month, preconditions, comparedAt, headings, rows, settingsDigest, corrected };
}

/** Stores nothing if the draft is out of date, or the month has been closed meanwhile. */
async function storeSheet(tx: Db, actor: Actor, draft: Draft, stamp?: RequestStamp): Promise<void> {
  const { month, comparedAt, headings, rows, settingsDigest } = draft;
  await lockCompany(tx);
  if (!isDeepStrictEqual(await readPreconditions(tx), draft.preconditions)) return;
  if (await findClosedMonth(tx, month)) return;

  const people = rows.filter(({ aboutMonth }) => aboutMonth === month).length;
  const summary = { month, people, differences: rows.length - people };
  await tx.payrollMonth.createMany({
    data: {
      ...summary,
      closedAt: new Date(),
      closedById: actor.id,
      headings,
      digest: digestSheet(headings, rows),
      comparedAt,
      settingsDigest,
    },
  });
  await prepareForBulkWrites(tx);
  const stored = rows.map((row) => ({ ...row, cells: asJson(row.cells) }));
  await insertMany(tx, "payroll_rows", stored);
  for (const earlier of draft.corrected) {
    const data = { comparedAt, settingsDigest: earlier.settingsDigest };
    await tx.payrollMonth.updateMany({ where: { month: earlier.month }, data });
  }
  await recordEvent(tx, { kind: "payroll.closed", actorId: actor.id, data: summary, ...stamp });
}

/** Hands a month to payroll, for good. Closing a closed month changes nothing, and answers alike. */
export async function closeMonth(
  actor: Actor,
  input: unknown,
  key?: string | null,
): Promise<PayrollMonthView> {
  requireHr(actor);
  const { month } = parseInput(payrollMonthForm, input);
  if (month > monthOf(dateIn(actor.company.timeZone, new Date()))) {
    throw new Refusal("not_eligible", "reports.payroll.notBegun", { values: { month } });
  }
  const stamp = stampRequest(actor, key, { closeMonth: month });

  for (let attempt = 0; ; attempt++) {
    // It refuses a key that was used for another request.
    await findFirstRequest(db(), stamp);
    const closed = await findClosedMonth(db(), month);
    if (closed) return closed;
    if (attempt === MAX_ATTEMPTS) throw new Refusal("busy");

    const draft = await draftSheet(month);
    await transaction((tx) => storeSheet(tx, actor, draft, stamp)).catch(refuseSharedKey);
  }
}
