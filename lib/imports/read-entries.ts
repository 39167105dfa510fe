import { setImmediate as nextTurn } from "node:timers/promises";
import { batchesOf } from "@/lib/db/batches";
import { inferDateOrder, type AmbiguousDate } from "@/lib/files/date-order";
import { checkField } from "@/lib/files/header";
import { parseMoment } from "@/lib/files/parse-moment";
import type { Table } from "@/lib/files/read-table";
import { cellText, type Row } from "@/lib/files/sheet";
import type { ImportOptions } from "@/lib/forms/files";
import type { Mend } from "@/lib/forms/mends";
import { invalidField } from "@/lib/refusal";
import type { DateOrder } from "@/lib/time/dates";
import { askAboutColumns, askAboutEncoding, whichDate } from "./file-questions";
import { Findings } from "./findings";
import type { Field, Importer } from "./importer";
import { memoise } from "./memoise";
import { Mends } from "./mends";
import { RowReader } from "./row-reader";
import { isTotalRow } from "./totals";

export interface DateQuestion extends AmbiguousDate {
  field: Field;
}

export interface Reading {
  /** Missing when the encoding or the columns are not settled, so that no row could be read. */
  entries?: unknown[];
  findings: Findings;
  dateQuestion?: DateQuestion;
}

/** Refuses a mend that is about nothing in this file, rather than import without it. */
function checkMends(importer: Importer, { rows }: Table<Field>, mends: Mend[]): void {
  const numbers = new Set(mends.length > 0 ? rows.map(({ number }) => number) : []);
  for (const mend of mends) {
    if ("field" in mend) checkField("mends", mend.field, importer);
    if ("row" in mend && mend.row !== undefined && !numbers.has(mend.row)) {
      throw invalidField("mends", "imports.refused.unknownRow", { row: mend.row });
    }
  }
}

function isLeftOut(row: Row, { header }: Table<Field>, findings: Findings): boolean {
  if (findings.mends.skips(row, header.columns)) {
    return findings.leaveOut(row.number, { key: "imports.skipped.byChoice" });
  }
  return isTotalRow(row) && findings.leaveOut(row.number, { key: "imports.skipped.total" });
}

function settleDateOrders(
  importer: Importer,
  { header, rows }: Table<Field>,
  findings: Findings,
  chosen: DateOrder | undefined,
): { dateOrders: Map<Field, DateOrder>; dateQuestion?: DateQuestion } {
  const dateOrders = new Map<Field, DateOrder>();
  let dateQuestion: DateQuestion | undefined;
  for (const field of importer.dates) {
    const column = header.columns.get(field);
    const cells = rows.map(({ number, cells: written }) =>
      findings.mends.cell(number, field, column === undefined ? undefined : written[column]),
    );
    const texts = cells.filter((cell) => typeof cell === "string");
    const { order, ambiguous } = chosen ? { order: chosen } : inferDateOrder(texts);
    dateOrders.set(field, order);
    if (!ambiguous) continue;

    dateQuestion ??= { field, ...ambiguous };
    const { value } = ambiguous;
    const row = rows[cells.indexOf(value)]?.number ?? header.row;
    const message = { key: "files.row.unclearDate" as const, values: { value } };
    findings.reject(row, field, message, whichDate(ambiguous));
  }
  return { dateOrders, dateQuestion };
}

/** A long list, printed page by page, has its header again at the top of each page. */
function repeatsHeader({ cells }: Row, { header }: Table<Field>): boolean {
  return header.headings.every((heading, column) => heading === cellText(cells[column] ?? ""));
}

export async function readEntries(
  importer: Importer,
  table: Table<Field>,
  { dateOrder, mends = [] }: ImportOptions,
  advance: (rows: number) => void,
): Promise<Reading> {
  const findings = new Findings(new Mends(mends));
  askAboutEncoding(table, findings);
  if (findings.isClean) askAboutColumns(importer, table, findings);
  if (!findings.isClean) return { findings };

  const { header, epoch, format } = table;
  checkMends(importer, table, mends);
  const rows = table.rows.filter(
    (row) => !repeatsHeader(row, table) && !isLeftOut(row, table, findings),
  );
  const { dateOrders, dateQuestion } = settleDateOrders(
    importer,
    { ...table, rows },
    findings,
    dateOrder,
  );
  const parserFor = memoise((order: DateOrder) =>
    memoise((text: string) => parseMoment(text, order)),
  );
  const layout = { ...header, dateOrders, epoch, parserFor };
  const entries: unknown[] = [];
  for (const batch of batchesOf(rows)) {
    for (const row of batch) {
      // An unquoted delimiter, as in 2,5, has pushed the later cells into the wrong columns.
      const overflows = format === "csv" && row.cells.slice(header.headings.length).some(Boolean);
      if (overflows) findings.reject(row.number, null, { key: "files.row.tooManyCells" });
      else entries.push(...importer.read(new RowReader(row, layout, findings)));
    }
    advance(batch.length);
    await nextTurn();
  }
  return { entries, findings, dateQuestion };
}
