// Fills a company, and notes what this release says about it.
import { mock } from "node:test";
import { db } from "@/lib/db/client";
import { verifyDatabase } from "@/lib/verify/verify";
import { MailServer } from "../mail-server";
import { WebhookReceiver } from "../webhook-receiver";
import { fillCompany, FIRST_DAY } from "./company";
import { deliverOutboxTo, initCompany, type Recording } from "./fixtures";
import { read, readCompany, SETTINGS } from "./reads";
import { Staff } from "./staff";

/** Needs an empty database. `save` runs when the company is complete and its outbox still full. */
export async function recordCompany(save: () => Promise<void>): Promise<Recording> {
  const receiver = await new WebhookReceiver().start();
  const mailServer = await new MailServer().start();
  process.env.SMTP_URL = mailServer.url;
  process.env.COUNTERSIGN_WEBHOOKS_ALLOW_PRIVATE = "true";
  mock.timers.enable({ apis: ["Date"], now: FIRST_DAY });
  const passTime = (ms: number): void => mock.timers.tick(ms);
  try {
    const staff = new Staff(await initCompany(), passTime);
    const defaults = await read(staff.tokens.ada, SETTINGS);
    const secrets = await fillCompany(staff, receiver, mailServer, passTime);
    const { faults } = await verifyDatabase();
    if (faults.length > 0) throw new Error(`verify found faults: ${JSON.stringify(faults)}`);
    await save();

    const reads = await readCompany(staff);
    const mailsBefore = mailServer.received.length;
    await deliverOutboxTo(receiver);
    return {
      now: new Date().toISOString(),
      tokens: staff.tokens,
      ...secrets,
      defaults,
      writes: staff.writes,
      reads,
      webhookCalls: receiver.received.map(({ id, event }) => ({ id, event })),
      mailRecipients: mailServer.received.slice(mailsBefore).map(({ to }) => to),
      notificationCount: await db().notification.count(),
    };
  } finally {
    mock.timers.reset();
    await Promise.all([receiver.stop(), mailServer.stop()]);
  }
}
