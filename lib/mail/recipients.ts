import type { Company } from "@/lib/company/company";
import { mailRecipientId } from "@/lib/core/queued-mail";
import { db } from "@/lib/db/client";
import type { Row } from "@/lib/db/types";
import { isEmployed, localeFor } from "@/lib/people/person";
import { fromDbDate } from "@/lib/time/dates";
import type { MailRecipient } from "./compose";

/** Where and in which language to write to each person who works here and has an address, by id. */
export async function loadMailRecipients(
  company: Company,
  personIds: string[],
  now: Date,
): Promise<Map<string, MailRecipient>> {
  const people = await db().employee.findMany({
    where: { id: { in: personIds.map(BigInt) } },
    select: {
      id: true,
      name: true,
      locale: true,
      status: true,
      lastDay: true,
      timeZone: true,
      user: { select: { email: true } },
    },
  });
  return new Map(
    people
      .filter((row) => isEmployed({ ...row, lastDay: fromDbDate(row.lastDay) }, company, now))
      .flatMap(({ id, name, user: { email }, locale }) => {
        const language = localeFor({ locale }, company);
        return email ? [[String(id), { name, email, locale: language }]] : [];
      }),
  );
}

/** The address that each mail among these outbox messages goes to, by message id. */
export async function loadAddressesOf(messages: Row.OutboxMessage[]): Promise<Map<bigint, string>> {
  const personIds = new Set(messages.flatMap((message) => mailRecipientId(message) ?? []));
  const accounts = await db().user.findMany({
    where: { id: { in: [...personIds].map(BigInt) } },
    select: { id: true, email: true },
  });
  const emails = new Map(accounts.map((account) => [String(account.id), account.email]));
  return new Map(
    messages.flatMap((message) => {
      const personId = mailRecipientId(message);
      return personId ? [[message.id, emails.get(personId) ?? ""]] : [];
    }),
  );
}
