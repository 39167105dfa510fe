import { setTimeout as sleep } from "node:timers/promises";
import type { ApplicationView } from "@/lib/forms/application-view";
import { until } from "../until";
import type { Cast } from "./cast";
import { changingCompany, COMPANY_KINDS } from "./company-operations";
import { Desk, type Operation } from "./desk";
import type { Fleet } from "./fleet";
import { Random } from "./random";
import { isAcknowledged } from "./request";
import { EVERYDAY_KINDS, nextOperations } from "./workload";

const CLIENTS = 16;
const OPERATIONS_PER_COMPANY_CHANGE = 400;
const PAUSE_MS = 100;

/** What a client knows of one operation in the end. */
export interface Entry {
  kind: string;
  mark: string;
  status: number;
  isAcknowledged: boolean;
  /** How often its mark must be found. */
  marksLeft: number;
  voidedIds?: string[];
  term?: Operation["term"];
  /** The version that a verb was sent with. */
  version?: number;
  /** Of a filing: its id, and who was asked if nothing had happened to it by the answer. */
  receipt?: { id: string; askedIds: string[] };
}

function receiptOf({ id, events, waitingFor }: ApplicationView): Entry["receipt"] {
  return { id, askedIds: events.length === 1 ? waitingFor.map((person) => person.id) : [] };
}

/** Clients that work from the moment it is made until it is stopped. */
export class Load {
  readonly history: Entry[] = [];
  private readonly desk: Desk;
  private readonly missingKinds = new Set(EVERYDAY_KINDS);
  private readonly clients: Promise<unknown>;
  private isStopping = false;
  private failure?: unknown;

  constructor(
    private readonly fleet: Fleet,
    cast: Cast,
    seed: number,
  ) {
    this.desk = new Desk(cast);
    const clients = Array.from({ length: CLIENTS }, (_, n) =>
      this.work(new Random(`${seed}/${n}`)),
    );
    clients.push(this.changeCompany(new Random(`${seed}/company`)));
    this.clients = Promise.all(clients).catch((error: unknown) => (this.failure = error));
  }

  private async work(random: Random): Promise<void> {
    while (!this.isStopping) {
      const turn = random.below(1000);
      const operations = nextOperations(this.desk, random);
      await Promise.all(operations.map((operation, n) => this.perform(operation, turn + n)));
    }
  }

  /** One more client changes the settings: each of them at the start, and then now and again. */
  private async changeCompany(random: Random): Promise<void> {
    const changes = changingCompany(this.desk, random);
    for (let count = 1; !this.isStopping; count++) {
      await this.perform(changes.next().value, count);
      if (count < COMPANY_KINDS.length) continue;
      const due = this.history.length + OPERATIONS_PER_COMPANY_CHANGE;
      while (!this.isStopping && this.history.length < due) await sleep(PAUSE_MS);
    }
  }

  private async perform(operation: Operation, turn: number): Promise<void> {
    const { kind, mark, method, path, key, seen, term } = operation;
    const { status, text, tries } = await this.fleet.ask(operation, turn);
    const answer = isAcknowledged({ status }) && text ? JSON.parse(text) : undefined;
    // Nobody else removes this stand-in, so if it is gone, an earlier try did it.
    const isDone =
      (isAcknowledged({ status }) && !operation.isRefused?.(answer)) ||
      (method === "DELETE" && !key && tries > 1 && status === 404);
    const receipt = answer && path === "/applications" ? receiptOf(answer) : undefined;

    this.history.push({
      kind,
      mark,
      status,
      isAcknowledged: isDone,
      marksLeft: isDone ? (operation.marksLeft?.(answer) ?? 1) : 0,
      voidedIds: answer && operation.voids?.(answer),
      term,
      version: seen?.version,
      receipt,
    });
    if (isDone) this.missingKinds.delete(kind);
    operation.onOutcome?.(answer);
    // The step has changed hands, and only a fresh look tells to whom.
    if (seen && [403, 404].includes(status)) await this.lookAgain(seen, turn);
  }

  private async lookAgain({ id, applicantId }: ApplicationView, turn: number): Promise<void> {
    const { token } = this.desk.cast.person(applicantId);
    const reply = await this.fleet.ask({ token, method: "GET", path: `/applications/${id}` }, turn);
    if (isAcknowledged(reply)) this.desk.note(JSON.parse(reply.text));
  }

  private async progress(): Promise<void> {
    const { length } = this.history;
    await until("an operation is answered", () => this.failure ?? this.history.length > length);
    if (this.failure) throw this.failure;
  }

  async reach(operations: number): Promise<void> {
    while (this.history.length < operations) await this.progress();
  }

  async reachEverydayKinds(): Promise<void> {
    const { missingKinds } = this;
    await until(`${[...missingKinds]} are acknowledged`, () => missingKinds.size === 0);
  }

  /** Every operation that was begun is seen through, so none is left with an unknown outcome. */
  async stop(): Promise<void> {
    this.isStopping = true;
    let hasStopped = false;
    void this.clients.then(() => (hasStopped = true));
    await until("the clients have their last answers", () => hasStopped);
    if (this.failure) throw this.failure;
  }
}
