// How a person signs in, and what an admin can undo of it.
import { changeConfiguration } from "@/lib/company/configuration";
import { requireAdmin, requireHr, type Actor } from "@/lib/core/actor";
import { recordEvent, type AuditKind } from "@/lib/core/audit";
import { findFirstRequest, refuseSharedKey, stampRequest } from "@/lib/core/idempotency";
import { db } from "@/lib/db/client";
import { withPersonLock } from "@/lib/db/transaction";
import type { Db } from "@/lib/db/types";
import type { SignInView } from "@/lib/forms/account";
import { loadPerson } from "@/lib/people/person";
import { Refusal } from "@/lib/refusal";
import { findSecondFactor, notifyOfSecondFactor, removeSecondFactor } from "./second-factor";
import { endSessionsAndLinks } from "./sessions";

/** For the person themselves and for HR. It holds no secret. */
export async function viewSignIn(actor: Actor, employeeId: bigint): Promise<SignInView> {
  if (actor.id !== employeeId) requireHr(actor);
  await loadPerson(db(), employeeId);
  const where = { employeeId };
  const factor = await findSecondFactor(db(), employeeId);
  const binding = await db().providerBinding.findUnique({ where });
  return {
    secondFactor: factor && {
      enrolledAt: factor.createdAt.toISOString(),
      recoveryCodesLeft: await db().recoveryCode.count({ where }),
    },
    providerBinding: binding && {
      issuer: binding.issuer,
      subject: binding.subject,
      boundAt: binding.createdAt.toISOString(),
    },
  };
}

async function removeBinding(tx: Db, employeeId: bigint): Promise<boolean> {
  const { count } = await tx.providerBinding.deleteMany({ where: { employeeId } });
  return count > 0;
}

/** For someone who leaves, or whose account may have been in other hands. */
export async function removeFactorAndBinding(tx: Db, employeeId: bigint): Promise<void> {
  await removeSecondFactor(tx, employeeId);
  await removeBinding(tx, employeeId);
}

interface Removal {
  kind: AuditKind;
  /** Returns whether there was anything to remove. */
  remove(tx: Db, personId: bigint): Promise<boolean>;
}

/** Their sessions end too: the lost phone, or the wrong account, may still be signed in. */
async function removeAndSignOut(
  actor: Actor,
  subjectId: bigint,
  { kind, remove }: Removal,
  key?: string | null,
): Promise<void> {
  const stamp = stampRequest(actor, key, { kind, subjectId });
  await withPersonLock(subjectId, async (tx) => {
    await loadPerson(tx, subjectId);
    if (await findFirstRequest(tx, stamp)) return;
    if (!(await remove(tx, subjectId))) return;
    await endSessionsAndLinks(tx, subjectId);
    await recordEvent(tx, { kind, actorId: actor.id, subjectId, ...stamp });
  }).catch(refuseSharedKey);
}

/** Only admins may. HR can copy a reset link, and with this too could enter anyone's account. */
export async function resetSecondFactor(
  actor: Actor,
  personId: bigint,
  key?: string | null,
): Promise<void> {
  requireAdmin(actor);
  // Otherwise a stolen session or token could turn its owner's factor off without proof.
  if (actor.id === personId) throw new Refusal("forbidden", "auth.secondFactor.notYourOwn");
  async function remove(tx: Db): Promise<boolean> {
    const hadOne = await removeSecondFactor(tx, personId);
    if (hadOne) await notifyOfSecondFactor(tx, personId, "resetByAdmin", { admin: actor.name });
    return hadOne;
  }
  await removeAndSignOut(actor, personId, { kind: "account.second_factor_reset", remove }, key);
}

/** Their next single sign-on goes by their verified address again, and binds them anew. */
export async function unbindPerson(
  actor: Actor,
  personId: bigint,
  key?: string | null,
): Promise<void> {
  requireAdmin(actor);
  const removal: Removal = { kind: "account.provider_unbound", remove: removeBinding };
  await removeAndSignOut(actor, personId, removal, key);
}

/** For a provider that has kept its issuer and given everyone a new id. Nobody is signed out. */
export async function unbindEveryone(actor: Actor, key?: string | null): Promise<void> {
  requireAdmin(actor);
  const kind = "account.everyone_unbound";
  const stamp = stampRequest(actor, key, { kind });
  await changeConfiguration(async (tx) => {
    if (await findFirstRequest(tx, stamp)) return;
    const { count } = await tx.providerBinding.deleteMany();
    await recordEvent(tx, { kind, actorId: actor.id, data: { people: count }, ...stamp });
  });
}
