import { changeConfiguration } from "@/lib/company/configuration";
import { requireAdmin, type Actor } from "@/lib/core/actor";
import { recordEvent, type AuditKind } from "@/lib/core/audit";
import { db } from "@/lib/db/client";
import type { Db, Row } from "@/lib/db/types";
import { parseInput } from "@/lib/forms/parse";
import {
  MAX_WEBHOOKS,
  webhookSchema,
  type WebhookEventType,
  type WebhookSecretView,
  type WebhookView,
} from "@/lib/forms/webhooks";
import { duplicateField, invalidField, Refusal } from "@/lib/refusal";
import { isForbiddenIpHost } from "./addresses";
import { newSealedSecret, secretOf } from "./signing";

function toView({ id, url, events, createdAt }: Row.Webhook): WebhookView {
  return {
    id: String(id),
    url,
    events: events as WebhookEventType[],
    createdAt: createdAt.toISOString(),
  };
}

export async function loadWebhook(from: Db, id: bigint): Promise<Row.Webhook> {
  const webhook = await from.webhook.findUnique({ where: { id } });
  if (!webhook) throw new Refusal("not_found");
  return webhook;
}

/** Only the host is recorded: the rest of an address often holds a token. */
export function recordWebhookEvent(
  tx: Db,
  actor: Actor,
  kind: Extract<AuditKind, `webhook.${string}`>,
  webhook: Row.Webhook,
): Promise<void> {
  const data = { webhookId: String(webhook.id), host: new URL(webhook.url).host };
  return recordEvent(tx, { kind, actorId: actor.id, data });
}

function checkAddress(url: string, others: Row.Webhook[]): void {
  if (isForbiddenIpHost(new URL(url))) throw invalidField("url", "webhooks.refusals.private");
  if (others.some((other) => other.url === url)) {
    throw duplicateField("url", "webhooks.refusals.duplicate");
  }
}

export async function listWebhooks(actor: Actor): Promise<WebhookView[]> {
  requireAdmin(actor);
  return (await db().webhook.findMany({ orderBy: { id: "asc" } })).map(toView);
}

export async function readWebhook(actor: Actor, id: bigint): Promise<WebhookView> {
  requireAdmin(actor);
  return toView(await loadWebhook(db(), id));
}

export async function addWebhook(
  actor: Actor,
  input: unknown,
): Promise<WebhookView & WebhookSecretView> {
  requireAdmin(actor);
  const fields = parseInput(webhookSchema, input);
  return changeConfiguration(async (tx) => {
    const others = await tx.webhook.findMany();
    checkAddress(fields.url, others);
    if (others.length >= MAX_WEBHOOKS) {
      throw invalidField("url", "webhooks.refusals.tooMany", { maximum: MAX_WEBHOOKS });
    }
    const data = { ...fields, secretSealed: newSealedSecret(), createdAt: new Date() };
    const webhook = await tx.webhook.create({ data });
    await recordWebhookEvent(tx, actor, "webhook.added", webhook);
    return { ...toView(webhook), secret: secretOf(webhook) };
  });
}

/** Deliveries that are still waiting go to the new address. */
export async function changeWebhook(
  actor: Actor,
  id: bigint,
  input: unknown,
): Promise<WebhookView> {
  requireAdmin(actor);
  const data = parseInput(webhookSchema, input);
  return changeConfiguration(async (tx) => {
    await loadWebhook(tx, id);
    checkAddress(data.url, await tx.webhook.findMany({ where: { id: { not: id } } }));
    const webhook = await tx.webhook.update({ where: { id }, data });
    await recordWebhookEvent(tx, actor, "webhook.changed", webhook);
    return toView(webhook);
  });
}

/** Deletes the webhook together with its delivery log and its queued deliveries. */
export async function removeWebhook(actor: Actor, id: bigint): Promise<void> {
  requireAdmin(actor);
  await changeConfiguration(async (tx) => {
    const webhook = await loadWebhook(tx, id);
    await tx.webhook.delete({ where: { id } });
    await tx.outboxMessage.deleteMany({ where: { topic: "webhook", lane: String(id) } });
    await recordWebhookEvent(tx, actor, "webhook.removed", webhook);
  });
}

export async function revealSecret(actor: Actor, id: bigint): Promise<WebhookSecretView> {
  requireAdmin(actor);
  return { secret: secretOf(await loadWebhook(db(), id)) };
}

/** The old secret stops working at once. What the receiver refuses meanwhile is tried again. */
export async function replaceSecret(actor: Actor, id: bigint): Promise<WebhookSecretView> {
  requireAdmin(actor);
  return changeConfiguration(async (tx) => {
    await loadWebhook(tx, id);
    const data = { secretSealed: newSealedSecret() };
    const webhook = await tx.webhook.update({ where: { id }, data });
    await recordWebhookEvent(tx, actor, "webhook.secret_replaced", webhook);
    return { secret: secretOf(webhook) };
  });
}
