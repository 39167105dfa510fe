import { keyedHash } from "@/lib/base/secret";
import type { Company } from "@/lib/company/company";
import { db } from "@/lib/db/client";
import { signInSchema } from "@/lib/forms/account";
import { parseInput } from "@/lib/forms/parse";
import { Refusal } from "@/lib/refusal";
import { bySignInName, findAccount, foldSignInName, type Account } from "./accounts";
import { requirePasswords } from "./methods";
import { verifyPassword } from "./passwords";
import { withSecondFactor } from "./second-factor";
import { startSession } from "./sessions";
import { countAttempt, type RateLimit } from "./throttle";
import { isSameToken, randomToken } from "./tokens";

export const PASSWORD_LIMIT: RateLimit = { tries: 10, minutes: 5 };

export interface SignedIn {
  session: string;
  /** A cookie's value, which proves later that this browser has signed in to this account. */
  device: string;
}

function deviceToken(account: string, nonce: string): string {
  return `${nonce}.${keyedHash("device", `${nonce} ${account}`)}`;
}

/** A browser that has signed in before has tries of its own, which no stranger can use up. */
function throttleKey(account: string, device = ""): string {
  const [nonce = ""] = device.split(".");
  const isKnown = isSameToken(device, deviceToken(account, nonce));
  return isKnown ? `sign-in ${account} ${nonce}` : `sign-in ${account}`;
}

/** An account has one count of tries, by whichever name or spelling of its number it is tried. */
function accountKey(typed: string, account: Account | undefined): string {
  return account?.email ?? foldSignInName(typed);
}

/**
 * A wrong password, an unknown name and a leaver get the same refusal after the same time.
 * Someone with a second factor is refused on the field `code`, and sends the password again with
 * one.
 */
export async function signInWithPassword(
  company: Company,
  input: unknown,
  device?: string,
  now: Date = new Date(),
): Promise<SignedIn> {
  await requirePasswords(company);
  const { email: typed, password, code } = parseInput(signInSchema, input);
  const account = await findAccount(db(), company, bySignInName(typed));
  const key = accountKey(typed, account);
  const refundAttempt = await countAttempt(throttleKey(key, device), PASSWORD_LIMIT, now);

  const wrong = new Refusal("invalid", "auth.signIn.wrong");
  if (!(await verifyPassword(password, account?.passwordHash)) || !account) throw wrong;
  await refundAttempt();

  const { id } = account.person;
  return withSecondFactor(id, code, now, async (tx) => {
    // Otherwise a sign-in under way could outlive the change of password meant to stop it.
    const current = await findAccount(tx, company, { id });
    if (current?.passwordHash !== account.passwordHash) throw wrong;
    return { session: await startSession(tx, id), device: deviceToken(key, randomToken()) };
  });
}
