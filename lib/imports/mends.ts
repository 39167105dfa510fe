import { cellText, type Cell, type Row } from "@/lib/files/sheet";
import type { Mend, Unit } from "@/lib/forms/mends";
import type { Field } from "./importer";

/** Case does not tell two values apart, but a sign or a point does. */
export function valueKey(field: string, value: string): string {
  return `${field} ${value.normalize("NFKC").trim().toLowerCase()}`;
}

/** The mends of one import, looked up by what they are about. */
export class Mends {
  private readonly edits = new Map<string, string>();
  private readonly meanings = new Map<string, string>();
  private readonly accepted = new Set<string>();
  private readonly conversions = new Map<string, number>();
  private readonly skippedValues = new Set<string>();
  private readonly rows = new Map<number, "skip" | "include">();

  constructor(mends: Mend[] = []) {
    for (const mend of mends) this.add(mend);
  }

  private add(mend: Mend): unknown {
    switch (mend.action) {
      case "edit":
        return this.edits.set(`${mend.row} ${mend.field}`, mend.value.trim());
      case "map":
        return this.meanings.set(valueKey(mend.field, mend.from), mend.to.trim());
      case "accept":
        return this.accepted.add(`${mend.row ?? "all"} ${mend.field}`);
      case "convert":
        return this.conversions.set(`${mend.field} ${mend.unit}`, mend.perDay);
      case "skip_all":
        return this.skippedValues.add(valueKey(mend.field, mend.value));
      default:
        return this.rows.set(mend.row, mend.action);
    }
  }

  /** A cell as it is to be read. `written` is undefined when the file has no such column. */
  cell(row: number, field: Field, written: Cell | undefined): Cell | undefined {
    const cell = (this.edits.size > 0 ? this.edits.get(`${row} ${field}`) : undefined) ?? written;
    if (this.meanings.size === 0) return cell;
    return this.meanings.get(valueKey(field, cellText(cell ?? ""))) ?? cell;
  }

  accepts(row: number, field: Field): boolean {
    return this.accepted.has(`${row} ${field}`) || this.accepted.has(`all ${field}`);
  }

  perDay(field: Field, unit: Unit): number | undefined {
    return this.conversions.get(`${field} ${unit}`);
  }

  /** Whether the row is skipped, by its number or for what one of its cells says. */
  skips({ number, cells }: Row, columns: ReadonlyMap<Field, number>): boolean {
    if (this.rows.get(number) === "skip") return true;
    if (this.skippedValues.size === 0) return false;
    return [...columns].some(([field, column]) => {
      const text = cellText(this.cell(number, field, cells[column]) ?? "");
      return this.skippedValues.has(valueKey(field, text));
    });
  }

  /** Whether a person wants this row although it would be left out. */
  includes(row: number): boolean {
    return this.rows.get(row) === "include";
  }
}
