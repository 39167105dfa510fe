import type { OvertimeDetails } from "@/lib/forms/overtime";
import { spanOfTimes } from "@/lib/time/spans";
import type { Kind } from "./kind";

export const overtime: Kind<OvertimeDetails> = {
  duplicates: { afterApproval: "free", mayBeParallel: true },
  span: async (_situation, { date, fromTime, toTime }) => spanOfTimes(date, fromTime, toTime),
  apply: async () => undefined,
};
