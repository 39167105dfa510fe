import type { Db, Prisma } from "@/lib/db/types";
import { MS_PER_HOUR } from "@/lib/time/durations";
import { hashToken, randomToken } from "./tokens";

export type LinkPurpose = "invitation" | "reset";

export const LINK_HOURS: Record<LinkPurpose, number> = { invitation: 7 * 24, reset: 2 };

export interface NewLink {
  /** A page where the person chooses a password, once `row` is stored. */
  path: string;
  row: Prisma.AccountLinkCreateManyInput;
}

export function newLink(personId: bigint, purpose: LinkPurpose): NewLink {
  const token = randomToken();
  const expiresAt = new Date(Date.now() + LINK_HOURS[purpose] * MS_PER_HOUR);
  const row = { employeeId: personId, purpose, tokenHash: hashToken(token), expiresAt };
  return { path: `/${purpose}/${token}`, row };
}

/**
 * Stores a new link, and returns the path of the page where the person chooses a password. Earlier
 * links stay valid until one is used, since a mailed and a copied one may both be on their way.
 */
export async function issueLink(tx: Db, personId: bigint, purpose: LinkPurpose): Promise<string> {
  const { path, row } = newLink(personId, purpose);
  await tx.accountLink.create({ data: row });
  return path;
}
