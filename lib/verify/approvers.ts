import { latestRound } from "@/lib/approvals/application";
import { inboxEntries } from "@/lib/approvals/inbox";
import { awaitedIn } from "@/lib/approvals/round";
import type { Row } from "@/lib/db/types";
import { label, type Check } from "./check";

function fingerprint(entries: Row.InboxEntry[]): string {
  return entries
    .map((entry) => [
      entry.approverId,
      entry.type,
      entry.status,
      entry.isCopy,
      entry.waitingSince?.getTime(),
      entry.answeredAt?.getTime(),
    ])
    .map((parts) => parts.join())
    .sort()
    .join(";");
}

export const checkApprovers: Check = function* ({ applications }, { leaverIds, isRerouting }) {
  for (const application of applications) {
    if (fingerprint(application.inbox) !== fingerprint(inboxEntries(application))) {
      yield `${label(application)} is not in the lists of the approvers on its route`;
    }
    const isWaiting =
      ["pending", "in_review"].includes(application.status) || application.waitingSince;
    if (!isWaiting || isRerouting) continue;
    const own = [application.applicantId, application.filedById].map(String);
    const awaited = awaitedIn(latestRound(application));
    if (awaited.length === 0 || awaited.some((id) => leaverIds.has(id) || own.includes(id))) {
      yield `${label(application)} waits for nobody, or for someone who cannot decide it`;
    }
  }
};
