import { stringify } from "csv-stringify/sync";
import type { Output, OutputCell } from "./output";
import { cellText } from "./sheet";
import { guardText } from "./text-guard";

/** Without it, Excel reads UTF-8 in the computer's own code page. */
const BYTE_ORDER_MARK = "\ufeff";

function toText(cell: OutputCell): string {
  if (cell === null) return "";
  if (typeof cell === "string") return guardText(cell);
  return typeof cell === "bigint" ? cell.toString() : cellText(cell);
}

function toLines(rows: OutputCell[][]): string {
  return stringify(
    rows.map((row) => row.map(toText)),
    // Where Excel splits at semicolons, an unquoted `a;=1+1` would start a cell with a formula.
    { record_delimiter: "windows", quoted_match: /[;\t\r\n]/ },
  );
}

export async function* writeCsv({ headings, batches }: Output): AsyncGenerator<Buffer> {
  yield Buffer.from(BYTE_ORDER_MARK + toLines([headings]));
  for await (const rows of batches) yield Buffer.from(toLines(rows));
}
