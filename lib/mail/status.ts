import { randomUUID } from "node:crypto";
import * as z from "zod";
import { changeConfiguration, defineSetting } from "@/lib/company/configuration";
import { requireAdmin, requireHr, type Actor } from "@/lib/core/actor";
import { recordEvent } from "@/lib/core/audit";
import { findFirstRequest, stampRequest } from "@/lib/core/idempotency";
import { isMailConfigured } from "@/lib/core/notify";
import { portalUrl } from "@/lib/core/portal-url";
import { findQueuedMail } from "@/lib/core/queued-mail";
import { db } from "@/lib/db/client";
import type { MailPauseView, MailStatus } from "@/lib/forms/deliveries";
import { translate } from "@/lib/i18n/translate";
import { describeFailure, failureOf, toFailureColumns } from "@/lib/outbox/failure";
import {
  countWaiting,
  findPause,
  isLanePaused,
  liftPauseAfterAcceptance,
} from "@/lib/outbox/pause";
import { Refusal } from "@/lib/refusal";
import type { OutgoingMail } from "./compose";
import { explainRefusal, MAIL_SERVER } from "./destination";
import { loginMethod, oauthSettings, readServiceAccount } from "./oauth-settings";
import { configuredSender, sender, smtpUrl } from "./settings";
import { sendMails } from "./smtp";

const mailTest = defineSetting(
  "mail-test",
  z.object({ acceptedAt: z.string().nullable().default(null) }),
);

/** Throws if the mail variables are wrong, so that the portal does not start with unusable mail. */
export function checkMailSettings(): void {
  configuredSender();
  const oauth = oauthSettings();
  if (oauth?.grant === "service_account") readServiceAccount(oauth.keyFile);
}

export async function readMailPause(actor: Actor): Promise<MailPauseView | null> {
  requireAdmin(actor);
  const pause = await findPause(db(), MAIL_SERVER);
  if (!pause) return null;
  const { reason, remedy } = explainRefusal(pause);
  const isProbing = pause.lease !== null || pause.probeAt <= new Date();
  return {
    since: pause.pausedAt.toISOString(),
    cause: pause.failure as MailPauseView["cause"],
    reason: translate(actor.locale, reason),
    remedy: translate(actor.locale, remedy),
    isPartial: pause.isPartial,
    waiting: await countWaiting(db(), MAIL_SERVER, pause),
    nextProbeAt: isProbing ? null : pause.probeAt.toISOString(),
  };
}

export async function readMailStatus(actor: Actor): Promise<MailStatus> {
  requireAdmin(actor);
  const url = smtpUrl();
  const { address, name = actor.company.name } = sender();
  return {
    isConfigured: isMailConfigured(),
    server: url?.host ?? null,
    login: loginMethod(),
    sender: address,
    senderName: name,
    linksBeginWith: portalUrl(""),
    testedAt: (await mailTest.read(db(), actor.company)).acceptedAt,
    pause: await readMailPause(actor),
  };
}

/**
 * Mails the admin directly, without the outbox, so that the server's answer can be shown at once.
 * No lock is held while it is sent, so a repeat that overtakes the first request sends another.
 */
export async function sendTestMail(actor: Actor, key?: string | null): Promise<{ sentTo: string }> {
  requireAdmin(actor);
  const { email } = await db().user.findUniqueOrThrow({ where: { id: actor.id } });
  if (!email) throw new Refusal("not_eligible", "mail.test.noAddress");
  const kind = "delivery.mail_tested";
  const stamp = stampRequest(actor, key, { kind });
  if (await findFirstRequest(db(), stamp)) return { sentTo: email };

  const mail: OutgoingMail = {
    uid: randomUUID(),
    to: { name: actor.name, email, locale: actor.locale },
    subject: { key: "mail.test.subject" },
    body: { key: "mail.test.body" },
    action: { key: "mail.notice.action" },
    link: "/settings/mail",
    footnote: { key: "mail.test.footnote" },
  };
  const outcomes = await sendMails(actor.company, new Map([[email, mail]]));
  const reason = describeFailure(toFailureColumns(failureOf(outcomes.get(email))));
  if (reason) throw new Refusal("not_eligible", "mail.test.failed", { values: { reason } });

  await changeConfiguration(async (tx) => {
    if (await findFirstRequest(tx, stamp)) return;
    await mailTest.write(tx, { acceptedAt: new Date().toISOString() });
    await recordEvent(tx, { kind, actorId: actor.id, ...stamp });
    await liftPauseAfterAcceptance(tx, MAIL_SERVER);
  });
  return { sentTo: email };
}

export type PersonMailStatus =
  { state: "off" | "ok" | "sending" | "paused" | "failing" } | { state: "refused"; reply: string };

/**
 * Tells HR whether mail is reaching one person. Only a refusal of the address comes with the mail
 * server's reply, since HR can correct that. Other replies are about the server, and for admins.
 */
export async function readPersonMailStatus(
  actor: Actor,
  personId: bigint,
): Promise<PersonMailStatus> {
  requireHr(actor);
  if (!isMailConfigured()) return { state: "off" };
  const queued = await findQueuedMail(db(), personId);
  const refused = queued.find(({ failure }) => failure === "recipient");
  if (refused) return { state: "refused", reply: refused.failureDetail ?? "" };

  const pause = await findPause(db(), MAIL_SERVER);
  const isAllPaused = pause !== null && !pause.isPartial;
  if (isAllPaused || queued.some((message) => isLanePaused(message, pause)))
    return { state: "paused" };
  if (queued.some(({ failure }) => failure)) return { state: "failing" };
  return { state: queued.length > 0 ? "sending" : "ok" };
}
