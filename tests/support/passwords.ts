import { scryptSync } from "node:crypto";
import { db } from "@/lib/db/client";

export const PASSWORD = "kettle harbour violet";

// A hash records its own cost, so this one takes no time to check. A password that is chosen in a
// test goes through the portal, at the full cost.
const COST = { N: 16, r: 1, p: 1 };
const SALT = Buffer.from("salt");
const KEY = scryptSync(PASSWORD, SALT, 32, COST);
const ENCODED = [SALT, KEY].map((bytes) => bytes.toString("base64url"));
const passwordHash = ["scrypt", COST.N, COST.r, COST.p, ...ENCODED].join("$");

/** Gives someone `PASSWORD`. */
export async function withPassword<Someone extends { id: bigint }>(person: Someone) {
  await db().user.update({ where: { id: person.id }, data: { passwordHash } });
  return person;
}
