import type { Company } from "@/lib/company/company";
import type { Db } from "@/lib/db/types";
import { isEmployed, toPerson, type Person } from "@/lib/people/person";

export interface Account {
  person: Person;
  email: string;
  passwordHash: string | null;
}

/** The account of someone who works here. A leaver has none. */
export async function findAccount(
  from: Db,
  company: Company,
  where: { email: string } | { id: bigint },
): Promise<Account | undefined> {
  const user = await from.user.findUnique({ where, include: { employee: true } });
  if (!user?.employee) return undefined;
  const person = toPerson(user.employee);
  if (!isEmployed(person, company, new Date())) return undefined;
  return { person, email: user.email, passwordHash: user.passwordHash };
}
