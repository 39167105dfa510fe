import { createTransport, type NodemailerError } from "nodemailer";
import type { Company } from "@/lib/company/company";
import type { Failure } from "@/lib/outbox/failure";
import { composeLetter, type Letter } from "./letter";
import { mailDomain, senderAddress, smtpUrl } from "./settings";

// The most that the strictest common providers allow one sender.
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
export async function sendLetters(
  company: Company,
  letters: Letter[],
  signal?: AbortSignal,
): Promise<(Failure | undefined)[]> {
  const url = smtpUrl();
  if (!url) return letters.map(() => ({ code: "noMailServer" }));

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
  const send = async (letter: Letter): Promise<Failure | undefined> => {
    const mail = {
      ...composeLetter(letter),
      from: { name: company.name, address: senderAddress() },
      to: { name: letter.to.name, address: letter.to.email },
      messageId: `<${letter.uid}@${mailDomain()}>`,
      // Keeps out-of-office replies away.
      headers: { "Auto-Submitted": "auto-generated" },
      signal,
    };
    return transport.sendMail(mail).then(() => undefined, toFailure);
  };
  try {
    return await Promise.all(letters.map(send));
  } finally {
    transport.close();
  }
}
