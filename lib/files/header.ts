// Finds a sheet's header row, or that it has none.
import { invalidField } from "@/lib/refusal";
import { chooseColumns, knownHeadings, type Columns, type Expected } from "./columns";
import { foldWord, matcherOf, SURENESS } from "./headings";
import { MAX_HEADER_DEPTH } from "./limits";
import { fitsShape, sampleOf, SHAPES } from "./shapes";
import { cellText, type Row } from "./sheet";

/** For some fields, a heading or a column's number from 1. Empty means "no column". */
export type ColumnChoices = Record<string, string>;

export interface Header<Field extends string> extends Columns<Field> {
  /** The number of its row. Without a header, that of the row before the data, which may be 0. */
  row: number;
  /** Without a header, all are empty. */
  headings: string[];
  /** The columns that have a heading or a value. */
  filled: number[];
}

function headingsOf({ cells }: Row): string[] {
  return Array.from(cells, (cell) => cellText(cell ?? ""));
}

function filledColumns(headings: string[], rows: Row[]): number[] {
  const filled = new Set(headings.flatMap((heading, column) => (heading ? column : [])));
  for (const { cells } of rows) cells.forEach((cell, column) => cell !== "" && filled.add(column));
  return [...filled].sort((a, b) => a - b);
}

function chosenColumn(headings: string[], choice: string): number {
  if (/^\d+$/.test(choice)) return headings[Number(choice) - 1] === undefined ? -1 : +choice - 1;
  // "Employee" and "Employee #" fold to the same word.
  if (headings.includes(choice)) return headings.indexOf(choice);
  return headings.findIndex((heading) => foldWord(heading) === foldWord(choice));
}

function chosenColumns<Field extends string>(
  headings: string[],
  choices: ColumnChoices,
): Map<Field, number | null> {
  return new Map(
    Object.entries(choices).map(([field, choice]) => {
      const column = choice ? chosenColumn(headings, choice) : -1;
      return [field as Field, column < 0 ? null : column];
    }),
  );
}

/** Among the first rows, the one that names most fields; failing that, the first of the widest. */
function likeliestHeader<Field extends string>(
  rows: Row[],
  expected: Expected<Field>,
  choices: ColumnChoices,
): { row: Row; known: number } | undefined {
  const fields = [...knownHeadings(expected).values()];
  // A column chosen by number fits any row, so it is no evidence of where the header is.
  const named = Object.values(choices).filter((choice) => /\D/.test(choice));
  const candidates = rows.slice(0, MAX_HEADER_DEPTH).map((row) => {
    const headings = headingsOf(row).filter(Boolean);
    const matchers = headings.map(matcherOf);
    const matched = fields.filter((known) =>
      matchers.some((match) => (match(known)?.sureness ?? 0) > SURENESS.partial),
    );
    const chosen = named.filter((choice) => chosenColumn(headings, choice) >= 0);
    const width = headings.length;
    return { row, width, known: width > 1 ? matched.length + chosen.length : 0 };
  });
  return candidates.sort((a, b) => b.known - a.known || b.width - a.width)[0];
}

/** No heading is an address or a date. */
function holdsData({ cells }: Row): boolean {
  return cells.some((cell) => /^\S+@\S+$/.test(cellText(cell)) || SHAPES.date(cell));
}

function layoutChoices<Field extends string>(
  rows: Row[],
  { layouts = [], shapes }: Expected<Field>,
): [Field, number][] {
  const placed = layouts.map((layout) =>
    layout.flatMap((field, column): [Field, number][] => (field ? [[field, column]] : [])),
  );
  const fits = ([field, column]: [Field, number]): boolean =>
    fitsShape(sampleOf(rows, column), shapes?.[field] ?? (() => true));
  return placed.find((layout) => layout.every(fits)) ?? [];
}

function withoutHeader<Field extends string>(
  rows: Row[],
  expected: Expected<Field>,
  choices: ColumnChoices,
): Header<Field> {
  // Only a title, which is a lone cell, may stand above the data.
  const start = rows.findIndex((row) => row.cells.length > 1 || holdsData(row));
  const data = rows.slice(start);
  const width = data.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const headings = Array<string>(width).fill("");
  const chosen = chosenColumns<Field>(headings, choices);
  const taken = new Set(chosen.values());
  const usual = layoutChoices(data, expected).filter(([, column]) => !taken.has(column));
  const columns = chooseColumns(headings, data, expected, new Map([...usual, ...chosen]));
  return {
    row: (data[0]?.number ?? 1) - 1,
    headings,
    filled: filledColumns(headings, data),
    ...columns,
  };
}

export function findHeader<Field extends string>(
  rows: Row[],
  expected: Expected<Field>,
  choices: ColumnChoices = {},
): Header<Field> | undefined {
  const likeliest = likeliestHeader(rows, expected, choices);
  if (!likeliest) return undefined;
  const { row, known } = likeliest;
  if (known < 2 && holdsData(row)) return withoutHeader(rows, expected, choices);

  const headings = headingsOf(row);
  const data = rows.slice(rows.indexOf(row) + 1);
  const columns = chooseColumns(headings, data, expected, chosenColumns(headings, choices));
  return { row: row.number, headings, filled: filledColumns(headings, data), ...columns };
}

export function checkField(option: string, field: string, { aliases }: Expected<string>): void {
  if (Object.hasOwn(aliases, field)) return;
  const fields = Object.keys(aliases).join(", ");
  throw invalidField(option, "files.refused.unknownField", { field, fields });
}

/** Refuses a choice that names no field or no column, rather than import without it. */
export function checkChoices<Field extends string>(
  header: Header<Field>,
  expected: Expected<Field>,
  choices: ColumnChoices,
): void {
  for (const [field, choice] of Object.entries(choices)) {
    checkField("columns", field, expected);
    if (choice && !header.columns.has(field as Field)) {
      throw invalidField("columns", "files.refused.unknownColumn", { column: choice });
    }
  }
}
