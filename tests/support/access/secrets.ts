// What must not reach a person who may not see it, in any answer of any kind.
import { db } from "@/lib/db/client";
import { PASSWORD } from "../passwords";
import { PRIVATE, type Cast } from "./cast";
import type { Caller } from "./rights";

export const SMTP_PASSWORD = "the-mail-servers-password";

/** A feed's events are named by digests too, which are no secret. */
const DIGEST = /(?<!UID:)\b[\da-f]{64}\b/;

export interface Secret {
  name: string;
  pattern: RegExp;
  readers: Caller[];
}

const anyOf = (...texts: (string | null)[]): RegExp =>
  new RegExp(texts.flatMap((text) => text?.replace(/\W/g, "\\$&") ?? []).join("|"));

export async function listSecrets(cast: Cast, clientSecret: string): Promise<Secret[]> {
  const { applicant, webhook } = cast;
  const { user, idSealed } = await db().employee.findUniqueOrThrow({
    where: { id: applicant.id },
    include: { user: true },
  });
  const onRoute: Caller[] = ["applicant", "manager", "standIn", "hr", "admin"];

  // prettier-ignore
  const rows: [string, RegExp, Caller[]][] = [
    ["a password, or its hash",      anyOf(PASSWORD, user.passwordHash),                []],
    ["an API token, once made",      anyOf(applicant.token),                            []],
    ["a token's or an ID's digest",  DIGEST,                                            []],
    ["a sealed ID number",           anyOf(idSealed),                                   []],
    ["a column that holds a secret", /(password|token|id)Hash|[a-z]Sealed|sealedSecret/, []],
    ["a secret of the operator's",   anyOf(SMTP_PASSWORD, clientSecret),                []],
    ["a webhook's secret",           anyOf(webhook.secret),                             ["admin"]],
    ["an employee's ID number",      anyOf(PRIVATE.idNumber),                           ["hr"]],
    ["a new hire's ID number",       anyOf(PRIVATE.newHiresIdNumber),                   ["hr"]],
    ["the reason for leave",         anyOf(PRIVATE.reason),                             onRoute],
    ["an attachment's name",         anyOf(PRIVATE.attachment),                         onRoute],
    ["the reason for an adjustment", anyOf(PRIVATE.adjustment),                         ["applicant", "hr", "admin"]],
  ];
  return rows.map(([name, pattern, readers]) => ({ name, pattern, readers }));
}
