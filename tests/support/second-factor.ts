import { createHmac } from "node:crypto";
import { newSecret } from "@/lib/auth/one-time-codes";
import { replaceRecoveryCodes, storeSecondFactor } from "@/lib/auth/second-factor";
import { db } from "@/lib/db/client";
import { withPassword } from "./passwords";

const BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

/** What an authenticator app shows, worked out from RFC 6238 without the portal's library. */
export function appCode(secret: string, at = new Date(), stepsLater = 0): string {
  const bits = [...secret].map((letter) => BASE32.indexOf(letter).toString(2).padStart(5, "0"));
  const bytes = bits.join("").match(/.{8}/g) ?? [];
  const key = Buffer.from(bytes.map((byte) => parseInt(byte, 2)));
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(at.getTime() / 30_000) + stepsLater));
  const digest = createHmac("sha1", key).update(counter).digest();
  const number = digest.readUInt32BE(digest.readUInt8(19) & 0xf) & 0x7fffffff;
  return String(number % 1_000_000).padStart(6, "0");
}

/** Six digits that are not the app's code at any step near this time. */
export function wrongCode(secret: string, at = new Date()): string {
  const right = [-2, -1, 0, 1, 2].map((steps) => appCode(secret, at, steps));
  const candidates = [..."012345"].map((digit) => digit.repeat(6));
  return String(candidates.find((code) => !right.includes(code)));
}

/** Gives someone `PASSWORD` and a second factor of which no code has been used. */
export async function withAuthenticator<Someone extends { id: bigint }>(person: Someone) {
  const secret = newSecret();
  await withPassword(person);
  await storeSecondFactor(db(), person.id, secret, 0);
  return { ...person, secret, recoveryCodes: await replaceRecoveryCodes(db(), person.id) };
}
