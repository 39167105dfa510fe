import { isDeepStrictEqual } from "node:util";
import type { Findings } from "./findings";
import type { Field } from "./importer";

/** One entry for each key. A row that repeats another is harmless; one that contradicts it is not. */
export function withoutRepeats<Entry extends { row: number }>(
  findings: Findings,
  entries: Entry[],
  field: Field,
  keyOf: (entry: Entry) => string,
): Entry[] {
  const firsts = new Map<string, Entry>();
  for (const entry of entries) {
    const first = firsts.get(keyOf(entry));
    if (!first) firsts.set(keyOf(entry), entry);
    else if (isDeepStrictEqual({ ...entry, row: first.row }, first)) findings.noteUnchanged();
    else
      findings.reject(entry.row, field, { key: "files.row.repeated", values: { row: first.row } });
  }
  return [...firsts.values()];
}
