import { rerouteWaitingApplications } from "@/lib/applications";
import { runJob } from "@/lib/jobs/jobs";
import { recountLeave } from "@/lib/leave/recount";
import { sendLinkMail } from "@/lib/mail/link-mail";
import { sendNoticeMail } from "@/lib/mail/notice-mail";
import { sendWebhooks } from "@/lib/webhooks/send";
import { fanOutApplicationChanges, fanOutNotices, fanOutPersonChanges } from "./fan-out";
import { atLeastOnce, type Handler } from "./handler";
import type { Topics } from "./topics";

/** Who does the work of each topic. */
export const HANDLERS: { [Topic in keyof Topics]: Handler<Topics[Topic]> } = {
  "application.changed": fanOutApplicationChanges,
  "person.changed": fanOutPersonChanges,
  "organisation.changed": atLeastOnce(rerouteWaitingApplications),
  notice: fanOutNotices,
  "schedule.changed": atLeastOnce(recountLeave),
  "account.link": sendLinkMail,
  mail: sendNoticeMail,
  webhook: sendWebhooks,
  job: atLeastOnce(({ name }, now) => runJob(name, now)),
};
