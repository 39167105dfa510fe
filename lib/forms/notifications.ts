/** What a notification is about. People choose for each whether it is mailed too. */
export const NOTICE_CATEGORIES = [
  "approvals",
  "outcomes",
  "comments",
  "reminders",
  "updates",
] as const;

export type NoticeCategory = (typeof NOTICE_CATEGORIES)[number];
