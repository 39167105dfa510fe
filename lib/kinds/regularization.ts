import type { RegularizationDetails } from "@/lib/forms/regularization";
import type { Kind } from "./kind";

export const regularization: Kind<RegularizationDetails> = {
  defaultRoute: [{ approver: "manager" }, { approver: "hr" }],
  duplicates: { afterApproval: "held" },
  isFinal: true,

  async whyIneligible({ applicant }) {
    if (applicant.status === "probation") return undefined;
    return { key: "applications.refusals.notOnProbation" };
  },

  async apply({ tx, applicant }) {
    await tx.employee.updateMany({
      where: { id: applicant.id, status: "probation" },
      data: { status: "regular" },
    });
    return undefined;
  },
};
