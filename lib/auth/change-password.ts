import { recordEvent } from "@/lib/audit/record";
import { loadCompany } from "@/lib/company/company";
import { db } from "@/lib/db/client";
import { withPersonLock } from "@/lib/db/transaction";
import type { Db } from "@/lib/db/types";
import { newPasswordSchema, passwordChangeSchema } from "@/lib/forms/account";
import { parseInput } from "@/lib/forms/parse";
import { invalidField, Refusal } from "@/lib/refusal";
import { findAccount, type Account } from "./accounts";
import type { Actor } from "./actor";
import { requirePasswords } from "./methods";
import { hashPassword, verifyPassword } from "./passwords";
import { endSessions, startSession } from "./sessions";
import { PASSWORD_LIMIT } from "./sign-in";
import { spendTry } from "./throttle";
import { hashToken } from "./tokens";

/** Ends every session and link, and answers a new session for the browser that made the change. */
async function replacePassword(tx: Db, id: bigint, passwordHash: string): Promise<string> {
  await tx.user.update({ where: { id }, data: { passwordHash } });
  await endSessions(tx, id);
  await recordEvent(tx, { kind: "account.password_changed", actorId: id, subjectId: id });
  return startSession(tx, id);
}

export async function changePassword(actor: Actor, input: unknown): Promise<string> {
  const { id, company } = actor;
  await requirePasswords(company);
  const { currentPassword, password } = parseInput(passwordChangeSchema, input);
  await spendTry(`change-password ${id}`, PASSWORD_LIMIT, new Date());

  const wrong = invalidField("currentPassword", "auth.password.wrongCurrent");
  const known = (await findAccount(db(), company, { id }))?.passwordHash;
  if (!(await verifyPassword(currentPassword, known))) throw wrong;
  const passwordHash = await hashPassword(password);

  return withPersonLock(id, async (tx) => {
    if ((await findAccount(tx, company, { id }))?.passwordHash !== known) throw wrong;
    return replacePassword(tx, id, passwordHash);
  });
}

async function findLinkedAccount(from: Db, token: string): Promise<Account | undefined> {
  const link = await from.accountLink.findUnique({ where: { tokenHash: hashToken(token) } });
  if (!link || link.expiresAt <= new Date()) return undefined;
  return findAccount(from, await loadCompany(from), { id: link.employeeId });
}

/** Whom a link is for. Looking does not use it up, since mail scanners open links too. */
export async function viewLink(
  token: string,
): Promise<{ name: string; email: string } | undefined> {
  const account = await findLinkedAccount(db(), token);
  return account && { name: account.person.name, email: account.email };
}

/** Uses up an invitation or reset link, and answers a session. */
export async function choosePassword(token: unknown, input: unknown): Promise<string> {
  const spent = new Refusal("not_found", "auth.link.spentDescription");
  const account = await findLinkedAccount(db(), String(token));
  if (!account) throw spent;
  await requirePasswords(await loadCompany());
  const passwordHash = await hashPassword(parseInput(newPasswordSchema, input).password);

  const { id } = account.person;
  return withPersonLock(id, async (tx) => {
    if (!(await findLinkedAccount(tx, String(token)))) throw spent;
    return replacePassword(tx, id, passwordHash);
  });
}
