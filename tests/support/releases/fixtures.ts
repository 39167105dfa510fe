// What each release left in tests/fixtures/releases, and the steps that its writer and tests share.
import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { setUpCompany } from "@/lib/auth/setup";
import { createToken } from "@/lib/auth/tokens";
import { db } from "@/lib/db/client";
import { drainOutbox } from "@/lib/worker/work";
import { inPackage } from "@/lib/base/package-root";
import type { ApiAnswer, ApiRequest } from "./call";

export const RELEASES_FOLDER = inPackage("tests/fixtures/releases");
export const ADMIN = { email: "ada@example.com", password: "kettle harbour violet" };

export interface Exchange {
  request: ApiRequest;
  answer: ApiAnswer;
}

/** What a release said about one database, at the moment when it was dumped and backed up. */
export interface Recording {
  now: string;
  tokens: Record<string, string>;
  sessionCookie: string;
  webhookSecret: string;
  /** An account at the provider, and one with a second factor. Release 0.1.0 stored neither. */
  signIn?: {
    subject: string;
    account: { email: string; password: string };
    appSecret: string;
    recoveryCode: string;
  };
  /** Reads of the settings, before anyone had changed one. */
  defaults: Exchange[];
  /** Every write that had an idempotency key. Of its answer's body, only the id is kept. */
  writes: Exchange[];
  reads: Exchange[];
  /** What the release went on to send, from the outbox that is in the dump. */
  webhookCalls: { id: string; event: object }[];
  mailRecipients: string[];
  notificationCount: number;
}

export function listReleases(): string[] {
  const entries = readdirSync(RELEASES_FOLDER, { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
}

export function fixturePath(release: string, name: string): string {
  return `${RELEASES_FOLDER}/${release}/${name}`;
}

export function readFixture<Content>(release: string, name: string): Content {
  const bytes = readFileSync(fixturePath(release, name));
  return JSON.parse(String(name.endsWith(".gz") ? gunzipSync(bytes) : bytes));
}

/** Does what `countersign init` does, and answers with a token of the admin's. */
export async function initCompany(): Promise<string> {
  const admin = await setUpCompany({
    company: "Acme",
    timeZone: "Europe/London",
    adminName: "Ada Admin",
    adminEmail: ADMIN.email,
    password: ADMIN.password,
  });
  return (await createToken(db(), admin.id, { name: "Fixtures" })).token;
}

/** A stored webhook's address leads nowhere, so each is pointed at the caller's receiver first. */
export async function deliverOutboxTo(receiver: { url: string }): Promise<void> {
  await db().webhook.updateMany({ data: { url: receiver.url } });
  await drainOutbox();
}
