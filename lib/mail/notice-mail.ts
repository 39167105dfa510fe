import type { Topics } from "@/lib/outbox/topics";
import { mailer } from "./mailer";

export const sendNoticeMail = mailer<Topics["mail"]>({
  recipientOf: (payload) => payload.recipientId,
  write: async ({ uid, payload }, company) => ({
    uid,
    subject: payload.message,
    body: payload.message,
    action: { key: "mail.notice.action" },
    link: payload.link,
    footnote: { key: "mail.notice.footnote", values: { company: company.name } },
  }),
});
