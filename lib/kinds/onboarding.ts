import { hasHrRights } from "@/lib/core/actor";
import { recordEvent } from "@/lib/core/audit";
import type { Db } from "@/lib/db/types";
import type { OnboardingInput } from "@/lib/forms/onboarding";
import { numberKeyOf } from "@/lib/people/employee-numbers";
import { hire, rehire, type HireFields } from "@/lib/people/hire";
import { showIdNumber, storeIdNumber, type StoredId } from "@/lib/people/id-numbers";
import { isEmployed, loadPerson } from "@/lib/people/person";
import { loadChosenPerson } from "@/lib/people/reporting-line";
import { duplicateField } from "@/lib/refusal";
import type { Context, Kind } from "./kind";

type OnboardingDetails = Omit<OnboardingInput, "idNumber"> & StoredId;

/** The leaver whose ID number this is, if any. Anyone else who has it makes this a duplicate. */
async function findLeaverId(tx: Db, { idHash }: OnboardingDetails): Promise<bigint | undefined> {
  const holder = await tx.employee.findUnique({ where: { idHash } });
  if (!holder || holder.status === "left") return holder?.id;
  throw duplicateField("idNumber", "people.refusals.idNumberTaken");
}

/** The chosen manager may have left while this waited. That must not block the hire. */
async function managerIfStillHere(
  { tx, company, now }: Context,
  { managerId }: OnboardingDetails,
): Promise<bigint | null> {
  if (!managerId) return null;
  const manager = await loadPerson(tx, BigInt(managerId));
  return isEmployed(manager, company, now) ? manager.id : null;
}

/** The applicant is whoever files it: the new person has no row to lock yet. */
export const onboarding: Kind<OnboardingInput, OnboardingDetails> = {
  defaultRoute: [{ approver: "hr" }],
  duplicates: { afterApproval: "free", subject: (details) => details.idHash },
  isFinal: true,

  store: ({ idNumber, ...rest }) => ({ ...rest, ...storeIdNumber(rest.idType, idNumber) }),

  present(details, viewer) {
    const {
      name,
      email,
      employeeNumber,
      idType,
      idSealed,
      startDate,
      managerId,
      jobTitle,
      reason,
    } = details;
    const idNumber = idSealed && showIdNumber(idSealed, viewer);
    return {
      name,
      email,
      employeeNumber,
      idType,
      idNumber,
      startDate,
      managerId,
      jobTitle,
      reason,
    };
  },

  async whyIneligible({ tx, applicant }) {
    if (hasHrRights(applicant)) return undefined;
    const report = await tx.employee.findFirst({
      where: { managerId: applicant.id, status: { not: "left" } },
      select: { id: true },
    });
    return report ? undefined : { key: "applications.refusals.notAManager" };
  },

  async assess({ tx, company }, { details }) {
    const leaverId = await findLeaverId(tx, details);
    const { email, employeeNumber } = details;
    const account = email && (await tx.user.findUnique({ where: { email } }));
    if (account && account.id !== leaverId) {
      throw duplicateField("email", "people.refusals.emailTaken");
    }
    const numberKey = employeeNumber && numberKeyOf(employeeNumber);
    const holder = numberKey && (await tx.employee.findUnique({ where: { numberKey } }));
    if (holder && holder.id !== leaverId) {
      throw duplicateField("employeeNumber", "people.refusals.numberTaken");
    }
    if (details.managerId) {
      await loadChosenPerson(tx, company, "managerId", BigInt(details.managerId));
    }
    return {};
  },

  async apply(context, { id: applicationId, details }) {
    const { tx, company, actorId } = context;
    const { name, email, employeeNumber, startDate, jobTitle, idType, idSealed, idHash } = details;
    const hiring: HireFields = {
      ...{ name, email, employeeNumber, startDate, jobTitle, idType, idSealed, idHash },
      status: "probation",
      managerId: await managerIfStillHere(context, details),
    };
    const leaverId = await findLeaverId(tx, details);
    const { id: subjectId } = leaverId
      ? await rehire(tx, company, leaverId, hiring, actorId)
      : await hire(tx, company, hiring, actorId);
    await recordEvent(tx, { kind: "person.onboarded", actorId, subjectId, applicationId });
    return undefined;
  },
};
