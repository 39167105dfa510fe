import type { Company } from "@/lib/company/company";
import type { Db, Prisma } from "@/lib/db/types";
import { foldNumber, numberKeyOf } from "@/lib/people/employee-numbers";
import { isEmployed, toPerson, type Person } from "@/lib/people/person";

export interface Account {
  person: Person;
  email: string | null;
  passwordHash: string | null;
}

/** Finds an account by what its owner types to sign in: an address or an employee number. */
export function bySignInName(name: string): Prisma.UserWhereInput {
  return name.includes("@") ? { email: name } : { employee: { numberKey: numberKeyOf(name) } };
}

/** The same for every spelling of one name, so that tries are counted together. */
export function foldSignInName(name: string): string {
  return name.includes("@") ? name : foldNumber(name);
}

/** The account of someone who works here. A leaver has none. */
export async function findAccount(
  from: Db,
  company: Company,
  where: Prisma.UserWhereInput,
): Promise<Account | undefined> {
  const user = await from.user.findFirst({ where, include: { employee: true } });
  if (!user?.employee) return undefined;
  const person = toPerson(user.employee);
  if (!isEmployed(person, company, new Date())) return undefined;
  return { person, email: user.email, passwordHash: user.passwordHash };
}
