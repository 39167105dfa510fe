import type { ApplicationChanged } from "@/lib/core/topics";
import type { NoticeCategory } from "@/lib/forms/notifications";
import type { Messages } from "@/lib/i18n/message";

type Event = ApplicationChanged["event"];
type MessageName = keyof Messages["notifications"]["application"];

export interface Recipient {
  recipientId: string;
  messageName: MessageName;
  category: NoticeCategory;
  /** Set only for a stand-in: the id of the approver whom they stand in for. */
  approverId?: string;
}

/** The people involved in an application whom the change's payload does not name. */
export interface Participants {
  standInsOf(approverId: string): string[];
  /** Those who are asked, have answered or have commented. */
  participants: string[];
}

const OUTCOME_MESSAGES: Partial<Record<Event, MessageName>> = {
  "application.submitted": "filedForYou",
  "application.approved": "approved",
  "application.rejected": "rejected",
  "application.returned": "returned",
  "application.withdrawn": "withdrawn",
  "application.ended": "ended",
  "application.cancelled": "cancelled",
  "application.cancellation_rejected": "cancellationRejected",
  "application.amended": "amended",
  "application.amendment_rejected": "amendmentRejected",
  "application.corrected": "corrected",
  "application.voided": "voided",
};

/**
 * What approvers are told when the request that they were asked to decide goes away. They are told
 * nothing when a colleague merely answers first.
 */
const NO_LONGER_NEEDED_MESSAGES: Partial<Record<Event, MessageName>> = {
  "application.withdrawn": "withdrawn",
  "application.ended": "ended",
  "application.cancellation_withdrawn": "cancellationWithdrawn",
  "application.amendment_withdrawn": "amendmentWithdrawn",
};

const ASKS_AGAIN: Event[] = [
  "application.resubmitted",
  "application.corrected",
  "application.recounted",
];

function requestMessageOf({ event, status, purpose }: ApplicationChanged): MessageName {
  if (event === "application.reminded") return "reminded";
  if (purpose === "amendment") return "askedToAmend";
  if (status === "approved") return "askedToCancel";
  if (event === "application.escalated") return "escalated";
  return ASKS_AGAIN.includes(event) ? "askedAgain" : "asked";
}

function* everyoneConcerned(
  change: ApplicationChanged,
  people: Participants,
): Generator<Recipient> {
  const owners = [change.applicantId, change.filedById];
  const { copied = [], newlyCopied = [] } = change;
  if (change.informed && change.event === "application.submitted") return;
  if (change.informed && change.event === "application.approved") {
    for (const recipientId of [...owners, ...change.informed, ...copied]) {
      yield { recipientId, messageName: "recorded", category: "outcomes" };
    }
  }

  const category = change.event === "application.reminded" ? "reminders" : "approvals";
  const request = { messageName: requestMessageOf(change), category } as const;
  for (const recipientId of change.asked) yield { recipientId, ...request };
  for (const approverId of change.asked) {
    for (const recipientId of people.standInsOf(approverId)) {
      // Nobody decides their own application, so nobody is asked to.
      if (!owners.includes(recipientId)) yield { recipientId, approverId, ...request };
    }
  }

  for (const recipientId of newlyCopied) {
    yield { recipientId, messageName: "copied", category: "updates" };
  }

  const outcome = OUTCOME_MESSAGES[change.event];
  if (outcome) {
    for (const recipientId of [...owners, ...(change.informed ?? []), ...copied])
      yield { recipientId, messageName: outcome, category: "outcomes" };
  }
  const release = NO_LONGER_NEEDED_MESSAGES[change.event];
  if (release) {
    for (const recipientId of change.released) {
      yield { recipientId, messageName: release, category: "approvals" };
    }
  }
  if (change.event === "application.commented") {
    for (const recipientId of [...owners, ...people.participants, ...copied]) {
      yield { recipientId, messageName: "commented", category: "comments" };
    }
  }
}

/** Who hears of a change: each person once, for their first reason, and never the one who acted. */
export function recipientsOf(change: ApplicationChanged, people: Participants): Recipient[] {
  const recipients = new Map<string, Recipient>();
  for (const recipient of everyoneConcerned(change, people)) {
    const { recipientId } = recipient;
    if (recipientId !== change.actorId && !recipients.has(recipientId)) {
      recipients.set(recipientId, recipient);
    }
  }
  return [...recipients.values()];
}
