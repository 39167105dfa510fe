import type { Company } from "@/lib/company/company";
import { db } from "@/lib/db/client";
import { matchLocale } from "@/lib/i18n/locales";
import { isEmployed } from "@/lib/people/person";
import { fromDbDate } from "@/lib/time/dates";
import type { Addressee } from "./letter";

/** Where and in which language to write to each person, by id. Leavers are left out. */
export async function loadAddressees(
  company: Company,
  personIds: string[],
  now: Date,
): Promise<Map<string, Addressee>> {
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
      .map(({ id, name, user, locale }) => [
        String(id),
        { name, email: user.email, locale: matchLocale(locale ?? company.locale) ?? "en" },
      ]),
  );
}
