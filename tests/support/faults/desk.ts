// What the clients have been told so far. They share it, so that they act on the same things.
import { stampRequest } from "@/lib/core/idempotency";
import type { ApplicationView } from "@/lib/forms/application-view";
import type { StandInView } from "@/lib/forms/stand-in";
import type { IsoDate } from "@/lib/time/dates";
import type { TestPerson } from "../factories";
import { march } from "../leave";
import type { Cast } from "./cast";
import type { Random } from "./random";
import type { Request } from "./request";

/** Only this many of the staff are busy at a time, so that a long run is as contended as a short. */
const BUSY_STAFF = 12;
const OPERATIONS_PER_PERSON = 200;

export const WEEKS = 8;

/** One of the few weekdays on which everything happens, so that things collide. */
export function anyDate(random: Random): IsoDate {
  return march(7 * random.below(WEEKS) + random.below(5));
}

export function staffNeededFor(operations: number): number {
  return BUSY_STAFF + Math.ceil(operations / OPERATIONS_PER_PERSON);
}

export interface Operation extends Request {
  /** A type of application, a verb, or another kind of write. */
  kind: string;
  /** Text that no other operation writes, by which its effect is found afterwards. */
  mark: string;
  /** The application that a verb is about, as the client last saw it. */
  seen?: ApplicationView;
  /** For a request that answers 200 even when it has done nothing. */
  isRefused?(answer: unknown): boolean;
  /** How often its mark is written, according to its answer. Once, unless given. */
  marksLeft?(answer: unknown): number;
  /** The applications that its answer says it has voided. */
  voids?(answer: unknown): string[];
  /** The entry of a person's terms that it sets, or without a value removes. */
  term?: { name: string; value?: string };
  /** Called once the outcome is known, with the answer if it was acknowledged. */
  onOutcome?(answer: unknown): void;
}

export class Desk {
  readonly standIns: StandInView[] = [];
  /** People whose record is being edited. */
  readonly editing = new Set<TestPerson>();
  /** Operations that an answer has called for, which the next free client sends. */
  readonly followUps: Operation[] = [];
  standInsNamed = 0;
  private marks = 0;
  private readonly cases = new Map<string, Map<string, ApplicationView>>();

  constructor(readonly cast: Cast) {}

  /** Rises slowly as the run goes on. */
  get era(): number {
    return Math.floor(this.marks / OPERATIONS_PER_PERSON);
  }

  get busyStaff(): TestPerson[] {
    const { staff } = this.cast;
    const first = this.era % (staff.length - BUSY_STAFF + 1);
    return staff.slice(first, first + BUSY_STAFF);
  }

  newMark(): string {
    return `operation-${++this.marks}`;
  }

  /** For a write by HR that has no text. Its mark is its key, as the audit log stores it. */
  markedByKey(random: Random): Pick<Operation, "mark" | "key" | "token"> {
    const [hr, key] = [random.pick(this.cast.hr), this.newMark()];
    return { mark: stampRequest(hr, key, {})?.requestKey ?? key, key, token: hr.token };
  }

  casesOf(applicant: TestPerson): ApplicationView[] {
    return [...(this.cases.get(String(applicant.id))?.values() ?? [])];
  }

  /** Answers arrive out of order, so an older one must not replace a newer. */
  note(view: ApplicationView): void {
    const cases = this.cases.get(view.applicantId) ?? new Map<string, ApplicationView>();
    this.cases.set(view.applicantId, cases);
    if (view.version < (cases.get(view.id)?.version ?? 0)) return;
    cases.set(view.id, view);
    const isOver = ["rejected", "withdrawn", "cancelled"].includes(view.status) || view.closedAt;
    const isFinal = ["regularization", "onboarding"].includes(view.type);
    if (isOver || (isFinal && view.status === "approved")) this.forget(view);
  }

  forget({ applicantId, id }: ApplicationView): void {
    this.cases.get(applicantId)?.delete(id);
  }
}
