import type { LeaveDetails } from "@/lib/forms/leave";
import { spanOfDates } from "@/lib/time/spans";
import type { Kind } from "./kind";

export const leave: Kind<LeaveDetails> = {
  duplicates: { afterApproval: "free", mayBeParallel: true },
  excludes: ["business_trip"],
  span: async (_situation, details) => spanOfDates(details.from, details.to),
  apply: async () => undefined,
};
