// What is due is worked out here from the audit trail, and not by the code that notifies.
import { groupBy } from "@/lib/base/group";
import { db } from "@/lib/db/client";
import type { Message } from "@/lib/i18n/message";
import type { TestPerson } from "../factories";
import type { MailServer } from "../mail-server";
import { loadAll, type StoredEvent } from "./check-history";
import type { Entry } from "./load";

const RECORDED = "notifications.application.recorded";
const ASKED = "notifications.application.asked";

/** The message that each kind of event owes to the person whom it is about. */
const OWED: Record<string, string> = {
  "application.approved": "notifications.application.approved",
  "application.rejected": "notifications.application.rejected",
  "application.returned": "notifications.application.returned",
  "application.cancelled": "notifications.application.cancelled",
  "application.cancellation_rejected": "notifications.application.cancellationRejected",
  "application.amended": "notifications.application.amended",
  "application.amendment_rejected": "notifications.application.amendmentRejected",
  "application.corrected": "notifications.application.corrected",
  "application.voided": "notifications.application.voided",
  "application.commented": "notifications.application.commented",
  "leave.adjusted": "leave.notices.adjusted",
  "standIn.named": "standIns.notice",
};

type Id = bigint | string | null;

function label(personId: Id, key: string | undefined, applicationId: Id): string {
  return `${key} to person ${personId}${applicationId ? ` about #${applicationId}` : ""}`;
}

function tally(labels: string[]): Map<string, number> {
  return new Map([...groupBy(labels, String)].map(([text, same]) => [text, same.length]));
}

/** Every notification that is due is in the portal, and none is there twice. */
export async function checkNotices(history: Entry[], events: StoredEvent[]): Promise<string[]> {
  const notices = (await loadAll((batch) => db().notification.findMany(batch))).map((row) => ({
    label: label(row.recipientId, (row.message as unknown as Message).key, row.applicationId),
    identity: `${row.createdAt.toISOString()} ${JSON.stringify(row.message)}`,
  }));
  const arrived = tally(notices.map((notice) => notice.label));
  const filings = events.filter(({ kind }) => kind === "application.submitted");
  const filers = new Map(filings.map(({ applicationId, actorId }) => [applicationId, actorId]));
  // Whoever filed an application never decides it, so their approval is a record.
  const owedFor = ({ kind, actorId, applicationId }: StoredEvent): string | undefined =>
    kind === "application.approved" && actorId === filers.get(applicationId)
      ? RECORDED
      : OWED[kind];
  const due = tally(
    events
      .filter(({ kind, actorId, subjectId }) => kind in OWED && actorId !== subjectId)
      .map((event) => label(event.subjectId, owedFor(event), event.applicationId)),
  );
  const requests = history.flatMap(({ receipt }) =>
    receipt ? receipt.askedIds.map((approverId) => label(approverId, ASKED, receipt.id)) : [],
  );
  const copies = tally(notices.map((notice) => `${notice.label} of ${notice.identity}`));

  return [
    ...[...due]
      .filter(([text, count]) => arrived.get(text) !== count)
      .map(([text, count]) => `${text}: ${count} due, ${arrived.get(text) ?? 0} arrived`),
    ...requests.filter((text) => !arrived.has(text)).map((text) => `${text} never arrived`),
    ...[...copies].filter(([, count]) => count > 1).map(([text]) => `${text} arrived twice`),
  ];
}

/** One mail for each notification. A crash may send it again, but only with the same id. */
export async function checkMail(mail: MailServer, readers: TestPerson[]): Promise<string[]> {
  const faults: string[] = [];
  for (const reader of readers) {
    const due = await db().notification.count({ where: { recipientId: reader.id } });
    const { size } = new Set(mail.mailTo(reader).map(({ messageId }) => messageId));
    if (size !== due) faults.push(`person ${reader.id} was due ${due} mails, and got ${size}`);
  }
  return faults;
}
