import { hashPassword } from "@/lib/auth/passwords";
import { db } from "@/lib/db/client";

export const PASSWORD = "kettle harbour violet";

let hashing: Promise<string> | undefined;

/** Gives someone `PASSWORD`, which is hashed only once: hashing is slow on purpose. */
export async function withPassword<Someone extends { id: bigint }>(person: Someone) {
  const passwordHash = await (hashing ??= hashPassword(PASSWORD));
  await db().user.update({ where: { id: person.id }, data: { passwordHash } });
  return person;
}
