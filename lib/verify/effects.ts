import type { ResignationDetails } from "@/lib/forms/resignation";
import type { ApplicationType } from "@/lib/forms/types";
import { kindOf } from "@/lib/kinds";
import { sumOf } from "@/lib/leave/days";
import { label, wasApproved, type Check } from "./check";
import type { Dossier, Filing } from "./dossier";

type Rule = (filing: Filing, dossier: Dossier) => boolean;

const once = (isDue: boolean): number => (isDue ? 1 : 0);

/** Whether the person's record should still show this approval. */
function stillGoverns(filing: Filing, { editedAt }: Dossier): boolean {
  const isEditedSince = editedAt && filing.decidedAt && editedAt >= filing.decidedAt;
  return filing.status === "approved" && !isEditedSince;
}

/** A rule for each kind that has an `apply`. */
const HAS_RIGHT_EFFECT: Partial<Record<ApplicationType, Rule>> = {
  // Its effect is its ledger entries, which the check of balances goes through.
  leave: () => true,

  regularization: (filing, dossier) =>
    !stillGoverns(filing, dossier) || dossier.person.status !== "probation",

  resignation: (filing, dossier) =>
    !stillGoverns(filing, dossier) ||
    dossier.person.lastDay === (filing.details as ResignationDetails).lastDay,

  overtime(filing) {
    const minutes = filing.minutes ?? 0;
    const recorded = (isReversal: boolean): number =>
      sumOf(filing.overtime, (entry) => (entry.isReversal === isReversal ? entry.minutes : 0));
    return (
      recorded(false) === minutes * once(wasApproved(filing)) &&
      recorded(true) + minutes * once(filing.status === "cancelled") === 0
    );
  },

  attendance_correction(filing) {
    const reversals = filing.amendments.filter(({ isReversal }) => isReversal).length;
    return (
      filing.amendments.length - reversals === once(wasApproved(filing)) &&
      reversals === once(filing.status === "cancelled")
    );
  },

  onboarding: (filing) =>
    filing.eventKinds.filter((kind) => kind === "person.onboarded").length ===
    once(wasApproved(filing)),
};

export const checkEffects: Check = function* (dossier) {
  for (const filing of dossier.filings) {
    const hasRightEffect = HAS_RIGHT_EFFECT[filing.type];
    if (!hasRightEffect) {
      if (kindOf(filing.type).apply) yield `${label(filing)} has an effect that no rule checks`;
    } else if (!hasRightEffect(filing, dossier)) {
      yield `${label(filing)} is ${filing.status}, and its effect does not match`;
    }
  }
};
