import { invalidField, Refusal } from "@/lib/refusal";
import type { IsoDate } from "@/lib/time/dates";
import { decodeText } from "./decode";
import { checkChoices, findHeader, type Aliases, type ColumnChoices, type Header } from "./header";
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES, MAX_ROWS } from "./limits";
import { readCsv } from "./read-csv";
import { isIcs, readIcs } from "./read-ics";
import { tooManyRows, type Sheet } from "./sheet";
import { openWorkbook } from "./xlsx/read-workbook";

export interface ReadOptions {
  encoding?: string;
  sheet?: string;
  columns?: ColumnChoices;
  /** Lets the file be a calendar, whose yearly events are repeated up to this date. */
  calendarUntil?: IsoDate;
}

interface Source extends Sheet {
  format: "csv" | "xlsx" | "ics";
  encoding?: string;
  sheetNames?: string[];
}

/** A file's rows below its header. */
export interface Table<Field extends string> extends Source {
  header: Header<Field>;
}

const ZIP_SIGNATURE = "504b0304";
/** Both an .xls file and a workbook with a password begin so. */
const OLD_OFFICE_SIGNATURE = "d0cf11e0";
const OTHER_DOCUMENT = /^\s*(?:%PDF-|\{\\rtf|<(?:\?xml|!doctype|html|table))/i;

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const values = { megabytes: MAX_FILE_MEGABYTES };
  throw new Refusal("too_large", "files.refused.tooLarge", { values });
}

/** The sheet asked for, or else the first whose header names several fields. */
async function readWorkbook<Field extends string>(
  bytes: Buffer,
  aliases: Aliases<Field>,
  { sheet: chosen, columns }: ReadOptions,
): Promise<Source> {
  const { sheetNames, readSheet } = await openWorkbook(bytes);
  if (chosen !== undefined && !sheetNames.includes(chosen)) {
    throw invalidField("sheet", "files.refused.unknownSheet", { sheets: sheetNames.join(", ") });
  }
  let firstFilled: Sheet | undefined;
  for (const name of chosen === undefined ? sheetNames : [chosen]) {
    const sheet = await readSheet(name);
    const header = findHeader(sheet.rows, aliases, columns);
    if (header && header.columns.size > 1) return { ...sheet, format: "xlsx", sheetNames };
    if (header) firstFilled ??= sheet;
  }
  return { rows: [], ...firstFilled, format: "xlsx", sheetNames };
}

async function readText(bytes: Buffer, options: ReadOptions): Promise<Source> {
  if (OTHER_DOCUMENT.test(bytes.toString("utf8", 0, 100))) {
    throw new Refusal("invalid", "files.refused.notASpreadsheet");
  }
  const { text, encoding } = decodeText(bytes, options.encoding);
  if (!isIcs(text)) return { ...(await readCsv(text)), format: "csv", encoding };
  if (!options.calendarUntil) throw new Refusal("invalid", "files.refused.calendarNotExpected");
  return { ...readIcs(text, options.calendarUntil), format: "ics", encoding };
}

/** Reads CSV, XLSX or iCalendar. The content says which it is: a file's name often lies. */
export async function readTable<Field extends string>(
  bytes: Buffer,
  aliases: Aliases<Field>,
  options: ReadOptions = {},
): Promise<Table<Field>> {
  checkFileSize(bytes.length);
  const signature = bytes.toString("hex", 0, 4);
  if (signature === OLD_OFFICE_SIGNATURE) throw new Refusal("invalid", "files.refused.oldWorkbook");
  const source = await (signature === ZIP_SIGNATURE
    ? readWorkbook(bytes, aliases, options)
    : readText(bytes, options));

  const header = findHeader(source.rows, aliases, options.columns);
  if (!header) throw new Refusal("invalid", "files.refused.empty");
  checkChoices(header, aliases, options.columns ?? {});
  const rows = source.rows.filter(({ number }) => number > header.row);
  if (rows.length > MAX_ROWS) throw tooManyRows();
  return { ...source, header, rows };
}
