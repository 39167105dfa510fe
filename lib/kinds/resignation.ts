import type { ResignationDetails } from "@/lib/forms/resignation";
import { requireAnotherAdmin } from "@/lib/people/last-admin";
import { isEmployed } from "@/lib/people/person";
import { invalidField } from "@/lib/refusal";
import { toDbDate } from "@/lib/time/dates";
import type { Kind } from "./kind";

export const resignation: Kind<ResignationDetails> = {
  defaultRoute: [{ approver: "manager" }, { approver: "hr" }],
  duplicates: { afterApproval: "held" },

  async assess({ applicant, actorId, today }, { details }) {
    // HR may record a departure after the fact. For anyone else, a past date is a slip that
    // would lock them out.
    const mayBackDate = actorId !== applicant.id || applicant.startDate > today;
    const earliest = mayBackDate ? applicant.startDate : today;
    if (details.lastDay >= earliest) return {};
    throw invalidField("lastDay", "applications.refusals.lastDayTooEarly", {
      earliest: { date: earliest },
    });
  },

  async apply({ tx, applicant }, { details }) {
    await requireAnotherAdmin(tx, applicant);
    const data = { lastDay: toDbDate(details.lastDay) };
    await tx.employee.updateMany({ where: { id: applicant.id }, data });
    return undefined;
  },

  async whyIrreversible({ applicant, company, now }, { employment }) {
    if (isEmployed(applicant, company, now) && employment === applicant.employment)
      return undefined;
    return { key: "applications.refusals.alreadyLeft" };
  },

  async reverse({ tx, applicant }) {
    await tx.employee.updateMany({ where: { id: applicant.id }, data: { lastDay: null } });
  },
};
