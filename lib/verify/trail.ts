import { KEEPS_VERSION } from "@/lib/approvals/store";
import { label, wasApproved, type Check } from "./check";
import type { Filing } from "./dossier";

/** The events that happen once at most, and whether each is due. */
function milestonesOf(filing: Filing): [string[], boolean][] {
  return [
    [["submitted"], true],
    [["approved"], wasApproved(filing)],
    [["rejected"], filing.status === "rejected"],
    [["withdrawn", "ended"], filing.status === "withdrawn"],
    [["cancelled"], filing.status === "cancelled"],
    [["closed"], filing.closedAt !== null],
  ];
}

export const checkTrail: Check = function* ({ filings }) {
  for (const filing of filings) {
    const kinds = filing.eventKinds.filter((kind) => kind.startsWith("application."));
    for (const [names, isDue] of milestonesOf(filing)) {
      const count = kinds.filter((kind) => names.includes(kind.replace("application.", ""))).length;
      if (count === Number(isDue)) continue;
      yield `${label(filing)} is ${filing.status}, with ${count} "${names[0]}" events`;
    }
    const changes = kinds.filter((kind) => !KEEPS_VERSION.some((quiet) => quiet === kind)).length;
    if (changes !== filing.version) {
      yield `${label(filing)} is at version ${filing.version}, with ${changes} changes on record`;
    }
  }
};
