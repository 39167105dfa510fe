// The duplicate rule and the overlap rule: which earlier application stands in a new one's way.
import type { Db, Prisma } from "@/lib/db/types";
import { LIVE_STATUSES, OPEN_STATUSES } from "@/lib/forms/application";
import { typeNoun } from "@/lib/forms/type-names";
import type { Typed } from "@/lib/forms/types";
import type { MessageValues } from "@/lib/i18n/message";
import { kindOf } from "@/lib/kinds";
import type { Person } from "@/lib/people/person";
import { Refusal } from "@/lib/refusal";
import { datesOfSpan, spansOverlap, type Span } from "@/lib/time/spans";
import { isOpen, reservedSpans, spanOf, toApplication, type Application } from "./application";

/** What an application would take up. Before its details are known, the last two may not be. */
export interface Claim extends Typed {
  applicant: Pick<Person, "id" | "employment">;
  /** Whether the company allows several of this type to be open at once. */
  parallel: boolean;
  slotKey?: string;
  span?: Span;
  /**
   * Leave that replaces other leave may lie over it. What has been filed may stay under such leave
   * when it changes, but nothing new is filed there.
   */
  mayShareWith?: "ordinary_leave" | "replacing_leave";
}

export interface Conflict {
  code: "duplicate" | "overlap";
  application: Application;
}

export function subjectSlotKey(type: string, subject: string): string {
  return `${type}:${subject}`;
}

/** The duplicate rule as a value, which a unique key in the database then guards. */
export function slotKeyOf(claim: Claim, details?: object): string | undefined {
  const { applicant, type, parallel, span } = claim;
  const { subject, hasNoSlot } = kindOf(claim).duplicates;
  if (hasNoSlot) return undefined;
  if (subject) return details && subjectSlotKey(type, subject(details));
  const key = `${type}:${applicant.id}:${applicant.employment}`;
  return parallel ? span && `${key}:${span.start}` : key;
}

/** Whether an application keeps its slot key, and so stands in the way of another. */
export function holdsSlot(application: Application): boolean {
  if (application.status !== "approved") return isOpen(application);
  const { afterApproval } = kindOf(application).duplicates;
  if (afterApproval !== "until_closed") return afterApproval === "held";
  // One that was approved as it was filed never took the slot.
  return !application.closedAt && application.rounds[0]?.steps.length !== 0;
}

/** An open application that was filed while `parallel` was on has another key, but counts too. */
function allowsOneOpen(claim: Claim): boolean {
  const { subject, hasNoSlot } = kindOf(claim).duplicates;
  return !claim.parallel && !subject && !hasNoSlot;
}

function rivalTypes(claim: Claim): string[] {
  return [claim.type, ...(kindOf(claim).excludes ?? [])];
}

/** The leave with which an application may share its time. */
export function sharingOf(
  { type, replacesLeave }: Pick<Application, "type" | "replacesLeave">,
  isFiled: boolean,
): Claim["mayShareWith"] {
  if (replacesLeave) return "ordinary_leave";
  return type === "leave" && isFiled ? "replacing_leave" : undefined;
}

function sharesTime({ mayShareWith }: Claim, other: Application): boolean {
  const theirs = other.replacesLeave ? "replacing_leave" : "ordinary_leave";
  return other.type === "leave" && mayShareWith === theirs;
}

/** The rule that a stored application would break against this claim, if any. */
export function conflictWith(claim: Claim, other: Application): Conflict["code"] | undefined {
  const { applicant, type, parallel, slotKey, span } = claim;
  if (slotKey && other.slotKey === slotKey) return parallel ? "overlap" : "duplicate";
  if (other.applicantId !== applicant.id) return undefined;
  if (allowsOneOpen(claim) && other.type === type && isOpen(other)) return "duplicate";

  const isRival =
    other.employment === applicant.employment &&
    rivalTypes(claim).includes(other.type) &&
    LIVE_STATUSES.includes(other.status) &&
    !sharesTime(claim, other);
  const overlaps = span && reservedSpans(other).some((taken) => spansOverlap(span, taken));
  return isRival && overlaps ? "overlap" : undefined;
}

/**
 * `conflictWith` as a query, which a property test holds equal to it. Each condition is a lookup in
 * an index, however long the applicant's history is.
 */
export function whereConflicting(claim: Claim): Prisma.ApplicationWhereInput {
  const { applicant, type, slotKey, span } = claim;
  const applicantId = applicant.id;
  const conditions: Prisma.ApplicationWhereInput[] = [];
  if (slotKey) conditions.push({ slotKey });
  if (allowsOneOpen(claim)) conditions.push({ applicantId, type, status: { in: OPEN_STATUSES } });
  if (span) {
    const shared = { type: "leave", replacesLeave: claim.mayShareWith === "replacing_leave" };
    const rivals = {
      applicantId,
      employment: applicant.employment,
      type: { in: rivalTypes(claim) },
      status: { in: LIVE_STATUSES },
      NOT: claim.mayShareWith && shared,
    };
    conditions.push(
      { ...rivals, spanEnd: { gt: span.start }, spanStart: { lt: span.end } },
      { ...rivals, amendmentEnd: { gt: span.start }, amendmentStart: { lt: span.end } },
    );
  }
  return { OR: conditions };
}

/**
 * These people's live leave that covers some of this time, or whose waiting amendment asks for it.
 * Each condition names the people, or MariaDB would go through all the leave that they ever had.
 */
export function whereLeaveIn(
  personIds: bigint[],
  { start, end }: Span,
): Prisma.ApplicationWhereInput {
  const applicantId = { in: personIds };
  return {
    type: "leave",
    status: { in: LIVE_STATUSES },
    OR: [
      { applicantId, spanStart: { lt: end }, spanEnd: { gt: start } },
      { applicantId, amendmentStart: { lt: end }, amendmentEnd: { gt: start } },
    ],
  };
}

/** A duplicate is named before an overlap. An application that is being changed is left out. */
export async function findConflict(
  tx: Db,
  claim: Claim,
  ownId?: bigint,
): Promise<Conflict | undefined> {
  const rows = await tx.application.findMany({ where: whereConflicting(claim) });
  const conflicts = rows.map(toApplication).flatMap((application) => {
    const code = application.id !== ownId && conflictWith(claim, application);
    return code ? [{ code, application }] : [];
  });
  return conflicts.find(({ code }) => code === "duplicate") ?? conflicts[0];
}

/** Says what is in the way and links to it, as far as the reader may know. */
export function refusalFor({ code, application }: Conflict, mayBeSeen: boolean): Refusal {
  const span = spanOf(application);
  const type = typeNoun("applications.nouns", application);
  const values: MessageValues = {
    what: span ? { key: "applications.dated", values: { type, dates: datesOfSpan(span) } } : type,
    status: application.status,
  };
  const existingId = mayBeSeen ? application.id : undefined;
  const { duplicates } = kindOf(application);

  if (code === "overlap") {
    const key = application.amendmentEnd === null ? "overlap" : "overlapsAmendment";
    return new Refusal(code, `applications.refusals.${key}`, { values, existingId });
  }
  const isUnclosed =
    application.status === "approved" && duplicates.afterApproval === "until_closed";
  const key = duplicates.subject ? "sameSubject" : isUnclosed ? "notClosed" : "duplicate";
  return new Refusal(code, `applications.refusals.${key}`, { values, existingId });
}
