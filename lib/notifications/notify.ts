import type { Db } from "@/lib/db/types";
import type { NoticeCategory } from "@/lib/forms/notifications";
import type { Message } from "@/lib/i18n/message";
import { enqueue } from "@/lib/outbox/enqueue";

/** Something to tell one person. It may be mailed, so it holds nothing private. */
export interface Notice {
  recipientId: string;
  message: Message;
  /** A path in the portal. */
  link: string;
  category: NoticeCategory;
  applicationId?: string;
}

/** Tells a person something once the transaction commits. It costs one statement. */
export function notify(
  tx: Db,
  recipientId: bigint,
  message: Message,
  link: string,
  category: NoticeCategory = "updates",
): Promise<void> {
  return enqueue(tx, "notice", { recipientId: String(recipientId), message, link, category });
}
