"use server";

import { sendTestMail } from "@/lib/mail/status";
import { action } from "@/lib/web";

export const sendTest = action(async ({ actor, key }) => {
  const { sentTo } = await sendTestMail(actor, key);
  return { message: { key: "mail.test.sent", values: { sentTo } } };
});
