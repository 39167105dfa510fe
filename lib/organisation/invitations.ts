// Invites everyone who has not signed in yet: by mail, or by links that HR hands out.
import { newLink } from "@/lib/auth/links";
import { requirePasswords } from "@/lib/auth/methods";
import { requireHr, type Actor } from "@/lib/core/actor";
import { recordEvent, recordEvents } from "@/lib/core/audit";
import type { Topics } from "@/lib/core/topics";
import { findFirstRequest, stampRequest } from "@/lib/core/idempotency";
import { isMailConfigured } from "@/lib/core/notify";
import { portalUrl } from "@/lib/core/portal-url";
import { batchesOf } from "@/lib/db/batches";
import { db } from "@/lib/db/client";
import { lockCompany } from "@/lib/db/locks";
import { transaction } from "@/lib/db/transaction";
import type { Db, Prisma } from "@/lib/db/types";
import {
  invitationLinksForm,
  invitationsForm,
  type InvitationLink,
  type InvitationsView,
} from "@/lib/forms/invitations";
import { parseInput } from "@/lib/forms/parse";
import { currentStaff } from "@/lib/people/directory";
import { inviteJoiners } from "@/lib/people/new-employment";
import { localeFor } from "@/lib/people/person";
import { mayManageAccount } from "@/lib/people/rights";
import { NOT_SIGNED_IN } from "@/lib/people/sign-in-state";
import { Refusal } from "@/lib/refusal";

const WITHOUT_EMAIL = { user: { email: null } };

function notSignedIn({ company }: Actor, departmentId?: bigint): Prisma.EmployeeWhereInput {
  return { ...currentStaff(company), ...NOT_SIGNED_IN, departmentId };
}

export interface InvitationCounts {
  withEmail: number;
  withoutEmail: number;
}

export async function countNotSignedIn(actor: Actor, input: unknown): Promise<InvitationCounts> {
  requireHr(actor);
  const where = notSignedIn(actor, parseInput(invitationsForm, input).departmentId);
  const everyone = await db().employee.count({ where });
  const withoutEmail = await db().employee.count({ where: { AND: [where, WITHOUT_EMAIL] } });
  return { withEmail: Math.max(everyone - withoutEmail, 0), withoutEmail };
}

/** The people whose invitation is still on its way, and who need no second one. */
async function findQueuedIds(tx: Db): Promise<Set<string>> {
  const queued = await tx.outboxMessage.findMany({
    where: { topic: "account.link", attempts: { lte: 1 }, failure: null },
    select: { payload: true },
  });
  return new Set(queued.map(({ payload }) => (payload as Topics["account.link"]).personId));
}

export async function mailInvitations(
  actor: Actor,
  input: unknown,
  key?: string | null,
): Promise<InvitationsView> {
  requireHr(actor);
  const { departmentId } = parseInput(invitationsForm, input);
  if (!isMailConfigured()) throw new Refusal("not_eligible", "invitations.noMail");
  const kind = "person.everyone_invited";
  const stamp = stampRequest(actor, key, { kind, departmentId });

  return transaction(async (tx) => {
    await lockCompany(tx);
    const first = await findFirstRequest(tx, stamp);
    if (first) return first.data as InvitationsView;

    const rows = await tx.employee.findMany({
      where: notSignedIn(actor, departmentId),
      select: { id: true, status: true, user: { select: { email: true } } },
    });
    const people = rows.map(({ user, ...person }) => ({ ...person, ...user }));
    const queuedIds = await findQueuedIds(tx);
    const due = people.filter(({ id }) => !queuedIds.has(String(id)));
    await inviteJoiners(tx, due);

    const invited = people.filter(({ email }) => email !== null).length;
    const data = { invited, withoutEmail: people.length - invited };
    await recordEvent(tx, { kind, actorId: actor.id, data, ...stamp });
    return data;
  });
}

/** A new link for each of them, by department and name. Only an admin gets an admin's. */
export async function issueInvitationLinks(
  actor: Actor,
  input: unknown,
): Promise<InvitationLink[]> {
  requireHr(actor);
  const { departmentId, withoutEmail } = parseInput(invitationLinksForm, input);
  await requirePasswords(actor.company);

  return transaction(async (tx) => {
    // Every change of role or address takes this lock, and voids the links made before it.
    await lockCompany(tx);
    const people = await tx.employee.findMany({
      where: { AND: [notSignedIn(actor, departmentId), withoutEmail ? WITHOUT_EMAIL : {}] },
      include: { user: { select: { email: true } }, department: { select: { name: true } } },
      orderBy: [{ departmentId: "asc" }, { searchKey: "asc" }],
    });
    const links = people
      .filter((person) => mayManageAccount(actor, person))
      .map((person) => ({ person, ...newLink(person.id, "invitation") }));

    for (const batch of batchesOf(links)) {
      await tx.accountLink.createMany({ data: batch.map(({ row }) => row) });
    }
    await recordEvents(
      tx,
      links.map(({ person }) => ({
        kind: "person.link_copied",
        actorId: actor.id,
        subjectId: person.id,
        data: { purpose: "invitation" },
      })),
    );
    return links.map(({ person, path, row }) => ({
      id: String(person.id),
      name: person.name,
      email: person.user.email,
      employeeNumber: person.employeeNumber,
      department: person.department?.name ?? null,
      locale: localeFor(person, actor.company),
      url: portalUrl(path),
      expiresAt: new Date(row.expiresAt).toISOString(),
    }));
  });
}
