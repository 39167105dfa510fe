import { roundFigure } from "@/lib/base/round";
import type { Unit } from "@/lib/forms/mends";
import type { Message, MessageValue } from "@/lib/i18n/message";
import type { Field } from "./importer";
import type { Mends } from "./mends";
import type { Notice } from "./notices";
import {
  howManyPerDay,
  isItRight,
  whatItMeans,
  whichMeant,
  type Candidate,
  type Question,
} from "./questions";

export const MAX_EXAMPLES = 100;

export interface Problem {
  row: number;
  field: Field | null;
  message: Message;
  question?: Question;
}

export interface SkippedRow {
  row: number;
  reason: Message;
}

export interface FieldChange {
  field: Field;
  from?: MessageValue | null;
  to: MessageValue | null;
}

export interface Change {
  row: number;
  subject: string;
  fields: FieldChange[];
}

/** What a file would add and change, and what is wrong with it. */
export class Findings {
  readonly counts = { add: 0, change: 0, unchanged: 0 };
  readonly examples: Record<"add" | "change", Change[]> = { add: [], change: [] };
  readonly notices: Notice[] = [];
  private readonly byCell: Map<string, Problem>;
  private readonly leftOut: Map<number, Message>;

  constructor(
    readonly mends: Mends,
    earlier?: Findings,
  ) {
    this.byCell = new Map(earlier?.byCell);
    this.leftOut = new Map(earlier?.leftOut);
  }

  get skipped(): SkippedRow[] {
    return [...this.leftOut]
      .map(([row, reason]) => ({ row, reason }))
      .sort((a, b) => a.row - b.row);
  }

  get problems(): Problem[] {
    return [...this.byCell.values()].sort((a, b) => a.row - b.row);
  }

  get isClean(): boolean {
    return this.byCell.size === 0;
  }

  /** A cell's first problem is its cause; any later one only follows from it. */
  reject(row: number, field: Field | null, message: Message, question?: Question): void {
    const cell = `${row} ${field}`;
    if (!this.byCell.has(cell)) this.byCell.set(cell, { row, field, message, question });
  }

  /** Asks which of the candidates one cell means, such as which of two managers of one name. */
  offer(row: number, field: Field, message: Message, candidates: Candidate[]): void {
    const question = candidates.length > 0 ? whichMeant(row, field, candidates) : undefined;
    this.reject(row, field, message, question);
  }

  /** Asks what the cell's text means. The answer holds for each cell of the field with that text. */
  unknown(
    row: number,
    field: Field,
    message: Message,
    text: string,
    candidates: Candidate[],
  ): void {
    this.reject(row, field, message, whatItMeans(field, text, candidates));
  }

  /** Questions a value that is possible but unlikely, until a person has accepted it. */
  doubt(row: number, field: Field, message: Message, candidates: Candidate[] = []): void {
    if (this.mends.accepts(row, field)) return;
    this.reject(row, field, message, isItRight(row, field, candidates));
  }

  /** An amount in days. Undefined until a person has said how many of the unit make a day. */
  inDays(row: number, field: Field, amount: number, unit: Unit): number | undefined {
    const perDay = this.mends.perDay(field, unit);
    if (perDay) return roundFigure(amount / perDay);
    this.reject(row, field, { key: `imports.ask.unit.${unit}` }, howManyPerDay(field, unit));
    return undefined;
  }

  /** Names a row as not imported. False if a person wants it all the same: then read it. */
  leaveOut(row: number, reason: Message): boolean {
    if (this.mends.includes(row)) return false;
    this.leftOut.set(row, reason);
    return true;
  }

  /** Counts an addition or a change. Only the first few are described, for the preview. */
  note(action: "add" | "change", describe: () => Change): void {
    if (++this.counts[action] <= MAX_EXAMPLES) this.examples[action].push(describe());
  }

  noteUnchanged(count = 1): void {
    this.counts.unchanged += count;
  }
}
