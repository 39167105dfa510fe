import { sumOf } from "@/lib/base/sum";
import { loadSchedule } from "@/lib/calendar/schedule";
import type { OvertimeDetails } from "@/lib/forms/overtime";
import type { OvertimeRules } from "@/lib/forms/working-time";
import type { Message } from "@/lib/i18n/message";
import { isOfferedTo } from "@/lib/leave/eligibility";
import { creditTimeOff, revokeTimeOff, whyTimeOffIsSpent } from "@/lib/leave/time-off";
import { readLeaveType, TIME_OFF } from "@/lib/leave/types";
import { brokenCap } from "@/lib/overtime/caps";
import { loadFiledOvertime } from "@/lib/overtime/filed";
import { splitOvertime, type OvertimePart } from "@/lib/overtime/parts";
import { overtimeSettings } from "@/lib/overtime/settings";
import { withinWorkingHours } from "@/lib/overtime/within-hours";
import { Refusal } from "@/lib/refusal";
import { toDbDate } from "@/lib/time/dates";
import { datesOfSpan, spanOfTimes, type Span } from "@/lib/time/spans";
import type { Context, Kind, Measure } from "./kind";

function spanOf({ date, fromTime, toTime }: OvertimeDetails): Span {
  return spanOfTimes(date, fromTime, toTime);
}

async function partsOf(context: Context, details: OvertimeDetails): Promise<OvertimePart[]> {
  const { tx, company, applicant } = context;
  return splitOvertime(await loadSchedule(tx, company, applicant), spanOf(details));
}

/** An application is labelled by the date on which it begins. Its entries class each part. */
function measureOf(parts: OvertimePart[]): Measure & { minutes: number } {
  const minutes = sumOf(parts, (part) => part.minutes);
  return { minutes, category: parts[0]?.class };
}

function notEligible(field: keyof OvertimeDetails, reason: Message): Refusal {
  return new Refusal("not_eligible", reason.key, { ...reason, fields: { [field]: reason } });
}

function refuseIfPaidOnly({ timeOffFor }: OvertimeRules, parts: OvertimePart[]): void {
  const paid = parts.find((part) => !timeOffFor.includes(part.class));
  if (!paid) return;
  const values = { date: { date: paid.date }, kind: paid.class };
  throw notEligible("compensation", { key: "hours.errors.paidOnly", values });
}

export const overtime: Kind<OvertimeDetails> = {
  duplicates: { afterApproval: "free", mayBeParallel: true },
  amountUnit: "hours",
  span: async (_context, details) => spanOf(details),

  async assess(context, { details, replacesId }) {
    const { tx, company, applicant } = context;
    const { rules } = await overtimeSettings.read(tx, company);
    const schedule = await loadSchedule(tx, company, applicant);
    const span = spanOf(details);
    const parts = splitOvertime(schedule, span);

    const clash = withinWorkingHours(schedule, span);
    if (clash) throw notEligible("fromTime", clash);
    if (details.compensation === "time_off") {
      refuseIfPaidOnly(rules, parts);
      if (!isOfferedTo(await readLeaveType(tx, company, TIME_OFF), applicant, details.date)) {
        throw notEligible("compensation", { key: "policy.errors.noTimeOff" });
      }
    }
    if (rules.dailyCapHours !== null || rules.monthlyCapHours !== null) {
      const filed = await loadFiledOvertime(tx, applicant.id, datesOfSpan(span));
      const others = filed.filter(({ id }) => id !== replacesId);
      const reason = brokenCap(rules, parts, [span, ...others]);
      if (reason) throw new Refusal("not_eligible", reason.key, reason);
    }
    const measure = measureOf(parts);
    return { ...measure, amount: measure.minutes / 60 };
  },

  async apply(context, { id: applicationId, version, details }) {
    const { tx, company, applicant } = context;
    const { rules } = await overtimeSettings.read(tx, company);
    const parts = await partsOf(context, details);
    const isPaid = details.compensation === "pay";

    await tx.overtimeEntry.createMany({
      data: parts.map((part) => ({
        ...part,
        applicationId,
        version,
        isReversal: false,
        employeeId: applicant.id,
        date: toDbDate(part.date),
        payPercent: isPaid ? rules.payPercent[part.class] : null,
      })),
    });
    const measure = measureOf(parts);
    if (!isPaid) {
      const { minutes } = measure;
      await creditTimeOff(context, { applicationId, date: details.date, minutes });
    }
    return measure;
  },

  async whyIrreversible(context, { id, details }, successor) {
    if (details.compensation !== "time_off") return undefined;
    if (successor?.compensation !== "time_off") return whyTimeOffIsSpent(context, id);
    const { minutes } = measureOf(await partsOf(context, successor));
    return whyTimeOffIsSpent(context, id, { date: successor.date, minutes });
  },

  async reverse(context, { id, details }) {
    if (details.compensation === "time_off") await revokeTimeOff(context, id);
    const entries = await context.tx.overtimeEntry.findMany({
      where: { applicationId: id, isReversal: false },
      orderBy: { version: "desc" },
      omit: { id: true },
    });
    const standing = entries.filter(({ version }) => version === entries[0]?.version);
    await context.tx.overtimeEntry.createMany({
      data: standing.map((entry) => ({ ...entry, isReversal: true, minutes: -entry.minutes })),
    });
  },
};
