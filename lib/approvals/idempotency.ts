// A request's key is stored on the audit event that it caused, so both commit or neither does.
import type { Actor } from "@/lib/auth/actor";
import type { Db } from "@/lib/db/types";
import { loadPerson, toPerson, type Person } from "@/lib/people/person";
import { Refusal } from "@/lib/refusal";
import { keyedHash } from "@/lib/secret";

const MAX_KEY_LENGTH = 255;

export interface RequestStamp {
  requestKey: string;
  requestDigest: string;
}

/** Keys are the caller's own. The digest is keyed because a request can hold an ID number. */
export function stampRequest(
  actor: Actor,
  key: string | null | undefined,
  request: object,
): RequestStamp | undefined {
  if (!key) return undefined;
  if (key.length > MAX_KEY_LENGTH) {
    const values = { maximum: MAX_KEY_LENGTH };
    throw new Refusal("malformed", "applications.refusals.keyTooLong", { values });
  }
  const text = JSON.stringify(request, (_, value) =>
    typeof value === "bigint" ? String(value) : value,
  );
  return {
    requestKey: keyedHash("request", `${actor.id}:${key}`),
    requestDigest: keyedHash("request", text),
  };
}

/** The event that this request has already caused, if it has. */
export async function findFirstRequest(
  tx: Db,
  stamp?: RequestStamp,
): Promise<{ applicationId: bigint | null } | undefined> {
  if (!stamp) return undefined;
  const first = await tx.auditEvent.findUnique({
    where: { requestKey: stamp.requestKey },
    select: { applicationId: true, requestDigest: true },
  });
  if (!first) return undefined;
  const existingId = first.applicationId ?? undefined;
  if (first.requestDigest === stamp.requestDigest) return first;
  throw new Refusal("idempotency_mismatch", undefined, { existingId });
}

/** The application that this request has already filed or changed, if it has. */
export async function findReplay(tx: Db, stamp?: RequestStamp): Promise<bigint | undefined> {
  return (await findFirstRequest(tx, stamp))?.applicationId ?? undefined;
}

/**
 * One statement, unless the key has been seen. A key that was used for another applicant is not
 * found here: the unique key refuses it.
 */
export async function loadApplicantAndReplay(
  tx: Db,
  applicantId: bigint,
  stamp?: RequestStamp,
): Promise<{ applicant: Person; firstId?: bigint }> {
  if (!stamp) return { applicant: await loadPerson(tx, applicantId) };
  const eventsAsSubject = { where: { requestKey: stamp.requestKey } };
  const row = await tx.employee.findUnique({
    where: { id: applicantId },
    include: { _count: { select: { eventsAsSubject } } },
  });
  if (!row) throw new Refusal("not_found");

  const { _count, ...employee } = row;
  const firstId = _count.eventsAsSubject > 0 ? await findReplay(tx, stamp) : undefined;
  return { applicant: toPerson(employee), firstId };
}
