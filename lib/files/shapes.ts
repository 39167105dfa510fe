// What a field's values look like. A heading alone does not say: "Employee" may hold names or numbers.
import { DATE_ORDERS } from "@/lib/time/dates";
import { parseMoment } from "./parse-moment";
import { parseDays } from "./parse-number";
import { cellText, type Cell, type Moment, type Row } from "./sheet";

/** Whether a filled cell could be a value of the field. It need not be a valid one. */
export type Shape = (cell: Cell) => boolean;

const SAMPLE_SIZE = 50;
/** A workbook's day numbers from 1954 to 2063, for date cells that have lost their format. */
const DAY_NUMBERS = { from: 20_000, to: 60_000 };

function momentOf(cell: Cell): Moment | undefined {
  if (typeof cell === "object") return cell;
  return DATE_ORDERS.map((order) => parseMoment(String(cell), order)).find(Boolean);
}

function isDayNumber(cell: Cell): boolean {
  return typeof cell === "number" && cell >= DAY_NUMBERS.from && cell < DAY_NUMBERS.to;
}

export const SHAPES = {
  email: (cell) => /\S[@＠]\S/.test(cellText(cell)),
  date: (cell) => Boolean(momentOf(cell)?.date) || isDayNumber(cell),
  /** A time of day, with or without a date. */
  time: (cell) => Boolean(momentOf(cell)?.time) || (typeof cell === "number" && cell % 1 > 0),
  number: (cell) => parseDays(cellText(cell)) !== undefined,
  /** A name of a person or a thing: it has letters, and is no address and no code. */
  name: (cell) => /^(?!\S*\d\S*$)[^@＠]*$/.test(cellText(cell)) && /\p{L}/u.test(cellText(cell)),
  /** Such as `12` or `BW-001`. */
  code: (cell) => /^(?=.*\d)[\p{L}\d._/-]+$/u.test(cellText(cell)) && !momentOf(cell)?.time,
} satisfies Record<string, Shape>;

/** The first different values of a column. */
export function sampleOf(rows: Row[], column: number): Cell[] {
  const sample = new Map<string, Cell>();
  for (const { cells } of rows) {
    const cell = cells[column] ?? "";
    if (cell !== "" && sample.set(cellText(cell), cell).size === SAMPLE_SIZE) break;
  }
  return [...sample.values()];
}

/** Half is enough, since a column with mistakes in it is still that column. */
export function fitsShape(sample: Cell[], shape: Shape): boolean {
  return sample.length > 0 && sample.filter(shape).length * 2 >= sample.length;
}
