import * as z from "zod";
import { idString } from "./fields";

export const failingView = z.object({
  id: idString,
  kind: z.enum(["mail", "webhook", "task"]),
  /** The email address, the webhook's host, or the name of the task. */
  target: z.string(),
  failure: z.string(),
  attempts: z.number().int(),
  createdAt: z.iso.datetime(),
  /** `stopped` waits for an admin. `due` is being tried, or is about to be. */
  state: z.enum(["due", "postponed", "stopped"]),
  nextAttemptAt: z.iso.datetime().nullable(),
});

export type FailingView = z.output<typeof failingView>;
