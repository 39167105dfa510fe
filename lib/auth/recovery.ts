import { loadCompany } from "@/lib/company/company";
import { recordEvent } from "@/lib/core/audit";
import { enqueue } from "@/lib/core/enqueue";
import { isMailConfigured } from "@/lib/core/notify";
import { db } from "@/lib/db/client";
import { transaction, withPersonLock } from "@/lib/db/transaction";
import { resetRequestSchema } from "@/lib/forms/account";
import { parseInput } from "@/lib/forms/parse";
import { Refusal } from "@/lib/refusal";
import { bySignInName, findAccount, foldSignInName } from "./accounts";
import { issueLink } from "./links";
import { changeSignInMethods, readSignInMethods, requirePasswords } from "./methods";
import { notifyOfSecondFactor, removeSecondFactor } from "./second-factor";
import { endSessionsAndLinks } from "./sessions";
import { countAttempt, type RateLimit } from "./throttle";

export const RESET_LIMIT: RateLimit = { tries: 3, minutes: 15 };

/** Mails a reset link. The answer is the same whether or not there is anyone to mail. */
export async function requestReset(input: unknown, now: Date = new Date()): Promise<void> {
  const company = await loadCompany();
  await requirePasswords(company);
  if (!isMailConfigured()) throw new Refusal("not_eligible", "auth.forgot.noMail");
  const { email: name } = parseInput(resetRequestSchema, input);
  await countAttempt(`reset ${foldSignInName(name)}`, RESET_LIMIT, now);

  const account = await findAccount(db(), company, bySignInName(name));
  if (!account?.email) return;
  const personId = String(account.person.id);
  await transaction((tx) => enqueue(tx, "account.link", { personId, purpose: "reset" }));
}

export interface Recovery {
  /** The path of a new reset link. */
  path: string;
  secondFactorRemoved: boolean;
}

/** The operator's way back in: switches passwords on, and removes the person's second factor. */
export async function recoverAccount(signInName: string): Promise<Recovery> {
  const { email: name } = parseInput(resetRequestSchema, { email: signInName });
  const company = await loadCompany();
  const account = await findAccount(db(), company, bySignInName(name));
  if (!account) {
    const key = name.includes("@") ? "auth.nobodyHasEmail" : "auth.nobodyHasNumber";
    throw new Refusal("not_found", key, { values: { email: name, number: name } });
  }

  if (!(await readSignInMethods(company)).passwords) {
    await changeSignInMethods(null, ({ provider }) => ({ provider, passwords: true }));
  }
  const subjectId = account.person.id;
  return withPersonLock(subjectId, async (tx) => {
    const secondFactorRemoved = await removeSecondFactor(tx, subjectId);
    if (secondFactorRemoved) {
      // The lost phone may still be signed in.
      await endSessionsAndLinks(tx, subjectId);
      await notifyOfSecondFactor(tx, subjectId, "resetByOperator");
      await recordEvent(tx, { kind: "account.second_factor_reset", actorId: null, subjectId });
    }
    await recordEvent(tx, { kind: "account.recovered", actorId: null, subjectId });
    return { path: await issueLink(tx, subjectId, "reset"), secondFactorRemoved };
  });
}
