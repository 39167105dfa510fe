import { createTransport, type NodemailerError } from "nodemailer";
import type { Company } from "@/lib/company/company";
import type { Failure } from "@/lib/outbox/failure";
import { composeLetter, type Letter } from "./letter";
import { mailDomain, senderAddress, smtpUrl } from "./settings";

export const LETTERS_PER_BATCH = 30;

// Providers limit how many connections one sender may hold, some to three.
const MAX_CONNECTIONS = 3;
const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 30_000;

function toFailure(error: NodemailerError): Failure {
  if (error.code === "EABORT") return { code: "interrupted" };
  if (error.code === "ETIMEDOUT") return { code: "timeout" };
  if (error.code === "EAUTH") return { code: "credentials", detail: error.response };
  if (!error.responseCode) return { code: "unreachable", detail: error.message };
  // Any other refusal is about our settings or the server, and passes once those are mended.
  const isPermanent = error.command === "RCPT TO" && error.responseCode >= 500;
  return { code: "refused", detail: error.response, isPermanent };
}

/** Sends them over a few shared connections. Each letter that was not accepted has a failure. */
export async function sendLetters<Key>(
  company: Company,
  letters: Map<Key, Letter>,
  signal?: AbortSignal,
): Promise<Map<Key, Failure>> {
  const url = smtpUrl();
  if (!url) return new Map([...letters.keys()].map((key) => [key, { code: "noMailServer" }]));

  const transport = createTransport({
    url: url.href,
    pool: true,
    maxConnections: MAX_CONNECTIONS,
    maxRequeues: 0,
    dnsTimeout: CONNECT_TIMEOUT_MS,
    connectionTimeout: CONNECT_TIMEOUT_MS,
    greetingTimeout: CONNECT_TIMEOUT_MS,
    socketTimeout: SILENCE_TIMEOUT_MS,
  });
  const failures = new Map<Key, Failure>();
  const send = async ([key, letter]: [Key, Letter]): Promise<void> => {
    const mail = {
      ...composeLetter(letter),
      from: { name: company.name, address: senderAddress() },
      to: { name: letter.to.name, address: letter.to.email },
      messageId: `<${letter.uid}@${mailDomain()}>`,
      // Keeps out-of-office replies away.
      headers: { "Auto-Submitted": "auto-generated" },
      signal,
    };
    await transport.sendMail(mail).catch((error) => failures.set(key, toFailure(error)));
  };
  try {
    await Promise.all([...letters].map(send));
    return failures;
  } finally {
    transport.close();
  }
}
