// One row per change keeps the locked section short. Here it becomes one row per recipient.
import { loadCompany } from "@/lib/company/company";
import { notifyOfChanges } from "@/lib/notifications/application-changes";
import { deliverNotices } from "@/lib/notifications/deliver";
import type { Notice } from "@/lib/notifications/notify";
import { describeApplicationChanges, describePersonChanges } from "@/lib/webhooks/events";
import { publish } from "@/lib/webhooks/publish";
import { exactlyOnce } from "./handler";
import type { ApplicationChanged, PersonChanged } from "./topics";

export const fanOutApplicationChanges = exactlyOnce<ApplicationChanged>(
  async (tx, messages, now) => {
    const company = await loadCompany(tx);
    const changes = messages.map((message) => message.payload);
    await notifyOfChanges(tx, company, changes, now);
    await publish(tx, company, () => describeApplicationChanges(tx, messages));
  },
);

export const fanOutPersonChanges = exactlyOnce<PersonChanged>(async (tx, messages) => {
  await publish(tx, await loadCompany(tx), () => describePersonChanges(tx, messages));
});

export const fanOutNotices = exactlyOnce<Notice>((tx, messages, now) => {
  const notices = messages.map((message) => message.payload);
  return deliverNotices(tx, notices, now);
});
