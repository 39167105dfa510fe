import { requireAdmin, type Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { Row } from "@/lib/db/types";
import { type FailingView } from "@/lib/forms/deliveries";
import { id } from "@/lib/forms/fields";
import { pagingQuery, readCursor, toPage, type Page } from "@/lib/forms/paging";
import { parseInput } from "@/lib/forms/parse";
import { translate } from "@/lib/i18n/translate";
import { describeFailure } from "./failure";
import type { Topics } from "./topics";

type Target = Pick<FailingView, "kind" | "target">;

function addresseeOf({ topic, payload }: Row.OutboxMessage): string | undefined {
  if (topic === "mail") return (payload as unknown as Topics["mail"]).recipientId;
  if (topic === "account.link") return (payload as Topics["account.link"]).personId;
  return undefined;
}

async function loadTargets(rows: Row.OutboxMessage[]): Promise<(row: Row.OutboxMessage) => Target> {
  const accounts = await db().user.findMany({
    where: { id: { in: rows.flatMap((row) => addresseeOf(row) ?? []).map(BigInt) } },
    select: { id: true, email: true },
  });
  const emails = new Map(accounts.map((account) => [String(account.id), account.email]));
  const webhooks = await db().webhook.findMany({ select: { id: true, url: true } });
  const hosts = new Map(webhooks.map((webhook) => [String(webhook.id), new URL(webhook.url).host]));

  return (row) => {
    const addressee = addresseeOf(row);
    if (addressee) return { kind: "mail", target: emails.get(addressee) ?? "" };
    if (row.topic === "webhook") return { kind: "webhook", target: hosts.get(row.lane) ?? "" };
    return { kind: "task", target: row.lane || row.topic };
  };
}

function prospectOf(row: Row.OutboxMessage): Pick<FailingView, "state" | "nextAttemptAt"> {
  if (!row.availableAt) return { state: "stopped", nextAttemptAt: null };
  if (row.lease || row.availableAt <= new Date()) return { state: "due", nextAttemptAt: null };
  return { state: "postponed", nextAttemptAt: row.availableAt.toISOString() };
}

/** Whatever has failed at least once and is not done yet, oldest first. */
export async function listFailing(actor: Actor, query: unknown): Promise<Page<FailingView>> {
  requireAdmin(actor);
  const { limit, cursor } = parseInput(pagingQuery, query);
  const rows = await db().outboxMessage.findMany({
    where: { failure: { not: null }, id: { gt: readCursor(id, cursor) } },
    orderBy: { id: "asc" },
    take: limit + 1,
  });
  const targetOf = await loadTargets(rows);
  const views = rows.map((row) => ({
    id: String(row.id),
    ...targetOf(row),
    failure: translate(actor.locale, describeFailure(row) ?? { key: "errors.internal" }),
    attempts: row.attempts,
    createdAt: row.createdAt.toISOString(),
    ...prospectOf(row),
  }));
  return toPage(views, limit, (view) => view.id);
}
