import type * as z from "zod";
import { foldWord, unitOf } from "@/lib/files/headings";
import { parseMoment } from "@/lib/files/parse-moment";
import { parseDays } from "@/lib/files/parse-number";
import { cellText, type Cell, type Moment, type Row } from "@/lib/files/sheet";
import { momentOfSerial } from "@/lib/files/xlsx/serial";
import { email, isoDate } from "@/lib/forms/fields";
import type { Unit } from "@/lib/forms/mends";
import { fieldErrors } from "@/lib/forms/parse";
import type { Message, MessageKey, MessageValues } from "@/lib/i18n/message";
import type { DateOrder, IsoDate } from "@/lib/time/dates";
import type { Findings } from "./findings";
import type { Field } from "./importer";
import type { Candidate } from "./questions";

const FORMULA_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!)$/;
const UNIT_WORD = /(?<=\d ?)\p{L}+$/u;
const MAX_QUOTED_LENGTH = 60;
/**
 * This day number is in 1927. A smaller one in a column of dates is more likely a year or a slip.
 */
const FIRST_PLAUSIBLE_SERIAL = 10_000;

/** What the rows of one file have in common. */
export interface Layout {
  columns: ReadonlyMap<Field, number>;
  headings: string[];
  dateOrders: ReadonlyMap<Field, DateOrder>;
  epoch?: IsoDate;
  /** A memoised `parseMoment`, since a long file repeats its dates and times. */
  parserFor(order: DateOrder): (text: string) => Moment | undefined;
}

/** The values of a field, by each folded word that people write for one. */
export type Vocabulary<Value> = ReadonlyMap<string, Value>;

export function vocabulary<Value extends string>(
  words: Record<Value, string[]>,
): Vocabulary<Value> {
  const values = Object.keys(words) as Value[];
  return new Map(
    values.flatMap((value) => [value, ...words[value]].map((word) => [foldWord(word), value])),
  );
}

/** `96 hours` without its unit. A word that is no known unit stays, and spoils the number. */
function withoutUnit(text: string): string {
  return text.replace(UNIT_WORD, (word) => (unitOf(word) ? "" : word)).trim();
}

/** Each method gives undefined for a cell that is blank or wrong, and notes what is wrong. */
export class RowReader<FileField extends Field> {
  readonly number: number;

  constructor(
    private readonly row: Row,
    private readonly layout: Layout,
    private readonly findings: Findings,
  ) {
    this.number = row.number;
  }

  /** The cell with any mends applied. Undefined when the file has no such column. */
  cell(field: FileField): Cell | undefined {
    const column = this.layout.columns.get(field);
    const written = column === undefined ? undefined : (this.row.cells[column] ?? "");
    return this.findings.mends.cell(this.number, field, written);
  }

  /** What the file calls the field. Empty if it has no such column, or no header. */
  heading(field: FileField): string {
    return this.layout.headings[this.layout.columns.get(field) ?? -1] ?? "";
  }

  hasHeading(heading: string): boolean {
    return this.layout.headings.includes(heading);
  }

  private message(field: FileField, key: MessageKey, values?: MessageValues): Message {
    const value = cellText(this.cell(field) ?? "").slice(0, MAX_QUOTED_LENGTH);
    return { key, values: { value, ...values } };
  }

  /** The message may quote the cell as `{value}`, here and in the questions below. */
  reject(field: FileField, key: MessageKey, values?: MessageValues): undefined {
    this.findings.reject(this.number, field, this.message(field, key, values));
    return undefined;
  }

  /** Asks once what this text means, wherever the column has it. */
  unknown(
    field: FileField,
    key: MessageKey,
    candidates: Candidate[],
    values?: MessageValues,
  ): undefined {
    const text = cellText(this.cell(field) ?? "");
    this.findings.unknown(this.number, field, this.message(field, key, values), text, candidates);
    return undefined;
  }

  /** Asks which of the candidates this one cell means. */
  offer(
    field: FileField,
    key: MessageKey,
    candidates: Candidate[],
    values?: MessageValues,
  ): undefined {
    this.findings.offer(this.number, field, this.message(field, key, values), candidates);
    return undefined;
  }

  /** Questions an unlikely value. Go on with it: nothing is stored until a person has answered. */
  doubt(field: FileField, key: MessageKey, candidates?: Candidate[], values?: MessageValues): void {
    this.findings.doubt(this.number, field, this.message(field, key, values), candidates);
  }

  /** Names this row as not imported. False if a person wants it all the same: then read it. */
  leaveOut(key: MessageKey, values?: MessageValues): boolean {
    return this.findings.leaveOut(this.number, { key, values });
  }

  /** Whether any cell has this text in it, also in a column that is not read. */
  mentions(text: string): boolean {
    return this.row.cells.some((cell) => typeof cell === "string" && cell.includes(text));
  }

  require(...fields: FileField[]): void {
    for (const field of fields) if (this.cell(field) === "") this.reject(field, "files.row.blank");
  }

  text(field: FileField): string | undefined {
    const text = cellText(this.cell(field) ?? "");
    if (FORMULA_ERROR.test(text)) return this.reject(field, "files.row.formulaError");
    return text || undefined;
  }

  /** Checks a value by the same schema as the pages' forms. */
  valid<Value>(field: FileField, schema: z.ZodType<Value>, value: unknown): Value | undefined {
    if (value === undefined) return undefined;
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    // `reportInput` slows zod down, so only a wrong cell is parsed again with it.
    const { error = result.error } = schema.safeParse(value, { reportInput: true });
    const [message] = Object.values(fieldErrors(error.issues));
    return this.reject(field, message?.key ?? "validation.invalid", message?.values);
  }

  parse<Value>(field: FileField, schema: z.ZodType<Value>): Value | undefined {
    return this.valid(field, schema, this.text(field));
  }

  /** Reads an address, also as a mail program copies it: `Ann Lee <ann@example.com>`. */
  email(field: FileField): string | undefined {
    const text = this.text(field)?.normalize("NFKC");
    return this.valid(field, email, text?.replace(/^[^<]*<([^<>]+)>$|^mailto:/i, "$1"));
  }

  /** An unknown word is asked about. `labelOf` names the options in the reader's language. */
  choice<Value extends string>(
    field: FileField,
    words: Vocabulary<Value>,
    labelOf?: (value: Value) => Candidate["label"],
  ): Value | undefined {
    const text = this.text(field);
    if (text === undefined) return undefined;
    const known = words.get(foldWord(text));
    if (known !== undefined) return known;
    const values = [...new Set(words.values())];
    const candidates: Candidate[] = values.map((value) => ({ value, label: labelOf?.(value) }));
    candidates.push({ value: "", label: { key: "imports.options.empty" } });
    const options = values.join(", ").replaceAll("_", " ");
    return this.unknown(field, "files.row.notAnOption", candidates, { options });
  }

  /** A number as it is written, whatever its unit. */
  amount(field: FileField): number | undefined {
    const cell = this.cell(field);
    if (typeof cell === "number") return cell;
    const text = this.text(field);
    return text === undefined
      ? undefined
      : (parseDays(withoutUnit(text)) ?? this.reject(field, "files.row.notANumber"));
  }

  /** The unit that the cell or else its heading names, unless that is days. */
  unit(field: FileField): Unit | undefined {
    return unitOf(UNIT_WORD.exec(cellText(this.cell(field) ?? ""))?.[0] ?? this.heading(field));
  }

  /** A number of days. If another unit is named, a person says how to convert it. */
  days(field: FileField): number | undefined {
    const [amount, unit] = [this.amount(field), this.unit(field)];
    if (amount === undefined || !unit) return amount;
    return this.findings.inDays(this.number, field, amount, unit);
  }

  private moment(field: FileField): Moment | undefined {
    const cell = this.cell(field);
    const { epoch, dateOrders, parserFor } = this.layout;
    if (typeof cell === "object") return cell;
    // A date cell that has lost its format. A larger number, such as 20270425, is read as text.
    const isSerial = typeof cell === "number" && (cell < 1 || cell >= FIRST_PLAUSIBLE_SERIAL);
    const serial = isSerial && epoch ? momentOfSerial(cell, epoch) : undefined;
    return serial ?? parserFor(dateOrders.get(field) ?? "dmy")(cellText(cell ?? ""));
  }

  date(field: FileField): IsoDate | undefined {
    const text = this.text(field);
    if (text === undefined) return undefined;
    const date = this.moment(field)?.date;
    if (date) return this.valid(field, isoDate, date);
    if (/^\d{5}([.,]\d+)?$/.test(text)) return this.reject(field, "files.row.dayNumber");

    const order = this.layout.dateOrders.get(field);
    const fitsAnotherOrder = parseMoment(text, "dmy")?.date ?? parseMoment(text, "mdy")?.date;
    return order && fitsAnotherOrder
      ? this.reject(field, "files.row.otherDateOrder", { order: { key: `files.orders.${order}` } })
      : this.reject(field, "files.row.notADate");
  }

  /** A time of day, with its date if the cell has one. */
  time(field: FileField): Moment | undefined {
    if (this.text(field) === undefined) return undefined;
    const moment = this.moment(field);
    if (!moment?.time) return this.reject(field, "files.row.notATime");
    return moment.date && !this.valid(field, isoDate, moment.date) ? undefined : moment;
  }
}
