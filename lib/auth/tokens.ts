import { createHash } from "node:crypto";
import { loadCompany } from "@/lib/company/company";
import { db } from "@/lib/db/client";
import { toPerson } from "@/lib/people/person";
import { Refusal } from "@/lib/refusal";
import { toActor, type Actor } from "./actor";

/** A token is 256 random bits, so a plain digest is as good as a slow hash. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

export async function authenticateToken(
  token: string,
): Promise<{ actor: Actor; readOnly: boolean }> {
  const found = await db().apiToken.findUnique({
    where: { tokenHash: hashToken(token) },
    include: { employee: true },
  });
  if (!found || (found.expiresAt && found.expiresAt <= new Date())) {
    throw new Refusal("unauthenticated");
  }
  const actor = toActor(toPerson(found.employee), await loadCompany());
  return { actor, readOnly: found.readOnly };
}
