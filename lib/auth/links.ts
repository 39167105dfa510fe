import type { Db } from "@/lib/db/types";
import { hashToken, randomToken } from "./tokens";

export type LinkPurpose = "invitation" | "reset";

export const LINK_HOURS: Record<LinkPurpose, number> = { invitation: 7 * 24, reset: 2 };

const MS_PER_HOUR = 3_600_000;

/**
 * The path of a page where the person chooses a password. Earlier links stay good until one is
 * used, since a mailed link and a copied one may both be on their way.
 */
export async function issueLink(tx: Db, personId: bigint, purpose: LinkPurpose): Promise<string> {
  const token = randomToken();
  const expiresAt = new Date(Date.now() + LINK_HOURS[purpose] * MS_PER_HOUR);
  await tx.accountLink.create({
    data: { employeeId: personId, purpose, tokenHash: hashToken(token), expiresAt },
  });
  return `/${purpose}/${token}`;
}
