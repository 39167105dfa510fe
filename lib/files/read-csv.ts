import { pipeline } from "node:stream/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import { CsvError, parse, type Options } from "csv-parse";
import { parse as parseAtOnce } from "csv-parse/sync";
import { Refusal } from "@/lib/refusal";
import { MAX_HEADER_DEPTH } from "./limits";
import { RowCollector, tooManyCells, trimCell, type Sheet } from "./sheet";
import { unguardText } from "./text-guard";

const DELIMITERS = ["\t", ";", ",", "|"];
/** Excel's own way to name the delimiter. It does not show that line as a row. */
const DELIMITER_LINE = /^"?sep=(.)"?[^\S\r\n]*(?:\r\n|\r|\n)/i;
const CHUNK_BYTES = 64 * 1024;
const MAX_LINE_LENGTH = 256 * 1024;

const LENIENT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
};

/** How many of the first rows this delimiter cuts into the same number of cells, and how many. */
function regularity(sample: string, delimiter: string): { rows: number; width: number } {
  const records = parseAtOnce(sample, {
    ...LENIENT,
    delimiter,
    skip_empty_lines: true,
    skip_records_with_error: true,
    to: MAX_HEADER_DEPTH * 2,
  });
  const widths = records.map((record) => record.length).filter((width) => width > 1);
  const shapes = widths.map((width) => ({
    width,
    rows: widths.filter((other) => other === width).length,
  }));
  return shapes.sort((a, b) => b.rows - a.rows || b.width - a.width)[0] ?? { rows: 0, width: 1 };
}

function detectDelimiter(text: string): string {
  const sample = text.slice(0, CHUNK_BYTES);
  const [best] = DELIMITERS.map((delimiter) => ({ delimiter, ...regularity(sample, delimiter) }))
    .filter(({ rows }) => rows > 0)
    .sort((a, b) => b.rows - a.rows || b.width - a.width);
  return best?.delimiter ?? ",";
}

/** The parser builds a whole row before any limit sees it, so an endless line is refused first. */
function checkLineLengths(text: string): void {
  for (let start = 0; start + MAX_LINE_LENGTH < text.length; start += MAX_LINE_LENGTH) {
    if (!/[\r\n]/.test(text.slice(start, start + MAX_LINE_LENGTH))) throw tooManyCells();
  }
}

/** Other requests get their turn between chunks. */
async function* chunksOf(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield bytes.subarray(start, start + CHUNK_BYTES);
    await nextTurn();
  }
}

export async function readCsv(text: string): Promise<Sheet> {
  checkLineLengths(text);
  const declared = DELIMITER_LINE.exec(text);
  // Ctrl-Z is how some old systems end a file.
  const body = text.slice(declared?.[0].length, text.endsWith("\x1a") ? -1 : undefined);
  const collector = new RowCollector();
  let rowsRead = 0;

  const parser = parse({
    ...LENIENT,
    delimiter: declared?.[1] ?? detectDelimiter(body),
    skip_empty_lines: true,
    on_record: (record: string[], { empty_lines }) => {
      const cells = record.map((cell) => unguardText(trimCell(cell)));
      collector.add(++rowsRead + empty_lines, cells);
      return null;
    },
  });
  try {
    await pipeline(chunksOf(Buffer.from(body)), parser.resume());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = rowsRead + parser.info.empty_lines + 1;
    throw new Refusal("invalid", "files.refused.openQuote", { values: { row } });
  }
  return { rows: collector.rows };
}
