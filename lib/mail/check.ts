import { randomUUID } from "node:crypto";
import * as z from "zod";
import { recordEvent } from "@/lib/audit/record";
import { requireAdmin, type Actor } from "@/lib/auth/actor";
import { changeConfiguration, defineSetting } from "@/lib/company/configuration";
import { db } from "@/lib/db/client";
import { describeFailure, toFailureColumns } from "@/lib/outbox/failure";
import { portalUrl } from "@/lib/portal-url";
import { Refusal } from "@/lib/refusal";
import type { Letter } from "./letter";
import { isMailConfigured, senderAddress, smtpUrl } from "./settings";
import { sendLetters } from "./smtp";

export interface MailStatus {
  isConfigured: boolean;
  /** Host and port only: the rest of `SMTP_URL` is a password. */
  server: string | null;
  sender: string;
  linksBeginWith: string;
  /** When the mail server last accepted a test message. */
  testedAt: string | null;
}

const mailTest = defineSetting(
  "mail-test",
  z.object({ acceptedAt: z.string().nullable().default(null) }),
);

export async function readMailStatus(actor: Actor): Promise<MailStatus> {
  requireAdmin(actor);
  return {
    isConfigured: isMailConfigured(),
    server: smtpUrl()?.host ?? null,
    sender: senderAddress(),
    linksBeginWith: portalUrl(""),
    testedAt: (await mailTest.read(db(), actor.company)).acceptedAt,
  };
}

/** Writes to the admin's own address, at once and not by the outbox, to report what happened. */
export async function sendTestMail(actor: Actor): Promise<{ sentTo: string }> {
  requireAdmin(actor);
  const { email } = await db().user.findUniqueOrThrow({ where: { id: actor.id } });
  const letter: Letter = {
    uid: randomUUID(),
    to: { name: actor.name, email, locale: actor.locale },
    subject: { key: "mail.test.subject" },
    body: { key: "mail.test.body" },
    action: { key: "mail.notice.action" },
    link: "/settings/mail",
    footnote: { key: "mail.test.footnote" },
  };
  const failures = await sendLetters(actor.company, new Map([[email, letter]]));
  const reason = describeFailure(toFailureColumns(failures.get(email)));
  if (reason) throw new Refusal("not_eligible", "mail.test.failed", { values: { reason } });

  await changeConfiguration(async (tx) => {
    await mailTest.write(tx, { acceptedAt: new Date().toISOString() });
    await recordEvent(tx, { kind: "delivery.mail_tested", actorId: actor.id });
  });
  return { sentTo: email };
}
