import type { AttendanceCorrectionDetails } from "@/lib/forms/attendance-correction";
import { spanOfDates } from "@/lib/time/spans";
import type { Kind } from "./kind";

export const attendanceCorrection: Kind<AttendanceCorrectionDetails> = {
  duplicates: { afterApproval: "free", mayBeParallel: true },
  span: async (_situation, { date }) => spanOfDates(date, date),
  apply: async () => undefined,
};
