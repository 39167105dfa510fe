import { runJob } from "@/lib/jobs/jobs";
import { recountLeave } from "@/lib/leave/recount";
import { sendNoticeMail } from "@/lib/mail/notice-mail";
import { deliverNotices } from "@/lib/notifications/deliver";
import { atLeastOnce, exactlyOnce, type Handler } from "./handler";
import type { Topics } from "./topics";

/** Who does the work of each topic. Messages wait until their topic has a line here. */
export const HANDLERS: { [Topic in keyof Topics]?: Handler<Topics[Topic]> } = {
  notice: exactlyOnce((tx, messages, now) =>
    deliverNotices(
      tx,
      messages.map((message) => message.payload),
      now,
    ),
  ),
  "schedule.changed": atLeastOnce(recountLeave),
  mail: sendNoticeMail,
  job: atLeastOnce(({ name }, now) => runJob(name, now)),
};
