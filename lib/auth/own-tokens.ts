import type { Actor } from "@/lib/core/actor";
import { recordEvent } from "@/lib/core/audit";
import { db } from "@/lib/db/client";
import { withPersonLock } from "@/lib/db/transaction";
import type { Row } from "@/lib/db/types";
import { newTokenSchema, type NewTokenView, type TokenView } from "@/lib/forms/account";
import { parseInput } from "@/lib/forms/parse";
import { invalidField, Refusal } from "@/lib/refusal";
import { MS_PER_DAY } from "@/lib/time/durations";
import { createToken } from "./tokens";

const MAX_TOKENS = 50;

function toView({ id, name, readOnly, createdAt, expiresAt }: Row.ApiToken): TokenView {
  const times = { createdAt: createdAt.toISOString(), expiresAt: expiresAt?.toISOString() ?? null };
  return { id: String(id), name, readOnly, ...times };
}

export async function listTokens(actor: Actor): Promise<TokenView[]> {
  const where = { employeeId: actor.id };
  return (await db().apiToken.findMany({ where, orderBy: { id: "desc" } })).map(toView);
}

/**
 * If the request came with an API token, `notAfter` is when that token expires. The new token
 * cannot outlive it.
 */
export async function createOwnToken(
  actor: Actor,
  input: unknown,
  notAfter: Date | null = null,
): Promise<NewTokenView> {
  const { expiresInDays, ...terms } = parseInput(newTokenSchema, input);
  const asked = expiresInDays ? new Date(Date.now() + expiresInDays * MS_PER_DAY) : null;
  const expiresAt = notAfter && (!asked || asked > notAfter) ? notAfter : asked;

  return withPersonLock(actor.id, async (tx) => {
    const held = await tx.apiToken.findMany({ where: { employeeId: actor.id } });
    if (held.some(({ name }) => name === terms.name)) {
      throw invalidField("name", "auth.tokens.nameTaken");
    }
    if (held.length >= MAX_TOKENS) {
      throw new Refusal("not_eligible", "auth.tokens.tooMany", { values: { maximum: MAX_TOKENS } });
    }
    const { token, ...row } = await createToken(tx, actor.id, { ...terms, expiresAt }, actor.id);
    return { ...toView(row), token };
  });
}

export function revokeToken(actor: Actor, id: bigint): Promise<void> {
  return withPersonLock(actor.id, async (tx) => {
    const token = await tx.apiToken.findFirst({ where: { id, employeeId: actor.id } });
    if (!token) throw new Refusal("not_found");
    await tx.apiToken.delete({ where: { id } });
    await recordEvent(tx, {
      kind: "account.token_revoked",
      actorId: actor.id,
      subjectId: actor.id,
      data: { name: token.name },
    });
  });
}
