import type { ResignationDetails } from "@/lib/forms/resignation";
import { keepClosedLeaveYears } from "@/lib/leave/terms";
import { enqueue } from "@/lib/outbox/enqueue";
import { requireAnotherAdmin } from "@/lib/people/last-admin";
import { isEmployed } from "@/lib/people/person";
import { assertNotAfterLastDay } from "@/lib/people/within-employment";
import { invalidField } from "@/lib/refusal";
import { toDbDate } from "@/lib/time/dates";
import type { Kind, Situation } from "./kind";

/** Leave that was booked for after the last day is recounted. */
async function setLastDay(
  { tx, applicant, today }: Situation,
  lastDay: Date | null,
): Promise<void> {
  const data = { lastDay, ...keepClosedLeaveYears(applicant, today) };
  await tx.employee.updateMany({ where: { id: applicant.id }, data });
  await enqueue(tx, "schedule.changed", { personId: String(applicant.id) });
}

export const resignation: Kind<ResignationDetails> = {
  defaultRoute: [{ approver: "manager" }, { approver: "hr" }],
  duplicates: { afterApproval: "held" },

  async assess({ applicant, actorId, today }, { details }) {
    assertNotAfterLastDay(applicant, details.lastDay);
    // HR may record a departure after the fact. For anyone else, a past date is a slip that
    // would lock them out.
    const mayBackDate = actorId !== applicant.id || applicant.startDate > today;
    const earliest = mayBackDate ? applicant.startDate : today;
    if (details.lastDay >= earliest) return {};
    throw invalidField("lastDay", "applications.refusals.lastDayTooEarly", {
      earliest: { date: earliest },
    });
  },

  async apply(situation, { details }) {
    // HR may have set an earlier last day since this was filed.
    assertNotAfterLastDay(situation.applicant, details.lastDay);
    await requireAnotherAdmin(situation.tx, situation.applicant);
    await setLastDay(situation, toDbDate(details.lastDay));
    return undefined;
  },

  async whyIrreversible({ applicant, company, now }, { employment }) {
    if (isEmployed(applicant, company, now) && employment === applicant.employment)
      return undefined;
    return { key: "applications.refusals.alreadyLeft" };
  },

  reverse: (situation) => setLastDay(situation, null),
};
