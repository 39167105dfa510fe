"use server";

import { action } from "@/app/_server";
import { sendTestMail } from "@/lib/mail/check";

export const sendTest = action(async ({ actor }) => {
  const { sentTo } = await sendTestMail(actor);
  return { message: { key: "mail.test.sent", values: { sentTo } } };
});
