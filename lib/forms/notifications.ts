import * as z from "zod";
import { id, idString } from "./fields";
import { pagingFields } from "./paging";

/** For each category of notification, whether it is mailed too. */
export const mailPreferencesSchema = z.strictObject({
  approvals: z.boolean(),
  outcomes: z.boolean(),
  comments: z.boolean(),
  reminders: z.boolean(),
  updates: z.boolean(),
});

export type MailPreferences = z.output<typeof mailPreferencesSchema>;
export type NoticeCategory = keyof MailPreferences;

export const NOTICE_CATEGORIES = mailPreferencesSchema.keyof().options;

export const notificationsQuery = z.strictObject({
  ...pagingFields,
  view: z.enum(["all", "unread"]).default("all"),
});

export const markAllReadSchema = z.strictObject({
  /** The newest one that the reader has seen. What arrived since stays unread. */
  upTo: id.optional(),
});

export const notificationView = z.object({
  id: idString,
  text: z.string(),
  link: z.string(),
  createdAt: z.iso.datetime(),
  isRead: z.boolean(),
});

export type NotificationView = z.output<typeof notificationView>;

export const unreadView = z.object({ unread: z.number().int() });
