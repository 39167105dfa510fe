import type { Actor } from "@/lib/core/actor";
import { db } from "@/lib/db/client";
import { LIVE_STATUSES } from "@/lib/forms/application";
import type { ApplicationView } from "@/lib/forms/application-view";
import type { LeaveDetails } from "@/lib/forms/leave";
import { listReplacingLeave } from "@/lib/leave/replacement";
import { listLeaveTypes } from "@/lib/leave/types";
import { loadNames } from "@/lib/people/names";
import type { IsoDate } from "@/lib/time/dates";
import { spansOverlap } from "@/lib/time/spans";
import { dateIn } from "@/lib/time/zones";
import { asViewer, maySee } from "./access";
import { loadApplication, spanOf, toApplication } from "./application";
import { readBackground, type Background } from "./background";
import { isApprover, listStandIns } from "./stand-ins";
import { getApplication } from "./view";

/** The names behind the codes and ids in an application's details. */
export interface Glossary {
  leaveTypes: Record<string, string>;
  /** The codes of the leave types that are counted in hours. */
  inHours: string[];
  people?: Record<string, string>;
}

/** The dates for which an approver is away, and who stands in on all of them, if anyone. */
export interface StandInOffer {
  from: IsoDate;
  to: IsoDate;
  standInName?: string;
}

/** Dates of this leave that other leave has taken the place of, as sickness does in a holiday. */
interface Replacement {
  from: IsoDate;
  to: IsoDate;
  /** Only for someone who may see that application. */
  by?: { id: string; leaveType: string };
}

/** An application with everything that its page shows around it. */
export interface Receipt {
  application: ApplicationView;
  isOwn: boolean;
  glossary: Glossary;
  background?: Background;
  standInOffer?: StandInOffer;
  replacements?: Replacement[];
}

export async function readGlossary(actor: Actor): Promise<Glossary> {
  const types = await listLeaveTypes(actor);
  return {
    leaveTypes: Object.fromEntries(types.map(({ code, name }) => [code, name])),
    inHours: types.filter(({ unit }) => unit === "hours").map(({ code }) => code),
  };
}

/** Everyone whom its details name, have named, or will name once an amendment is approved. */
async function namePeople({ form, details, events }: ApplicationView): Promise<Glossary["people"]> {
  const fields = form
    ? form.fields.filter(({ type }) => type === "person").map(({ id }) => id)
    : ["managerId"];
  const changed = events
    .flatMap(({ changes }) => changes.filter(({ field }) => fields.includes(field)))
    .flatMap(({ from, to }) => [from, to]);
  const ids = [...fields.map((field) => details[field]), ...changed].filter(Boolean).map(String);
  if (ids.length === 0) return undefined;
  const nameOf = await loadNames(ids);
  return Object.fromEntries(ids.map((id) => [id, nameOf(id).name]));
}

async function offerStandIn(
  actor: Actor,
  { type, status, details, applicantId }: ApplicationView,
): Promise<StandInOffer | undefined> {
  if (type !== "leave" || applicantId !== String(actor.id)) return undefined;
  const [from, to] = [String(details.from), String(details.to)];
  const isAhead = LIVE_STATUSES.includes(status) && to >= dateIn(actor.timeZone, new Date());
  if (!isAhead || !(await isApprover(actor))) return undefined;

  const covering = (await listStandIns(actor)).find(
    (range) => range.approverId === applicantId && range.from <= from && range.to >= to,
  );
  return { from, to, standInName: covering?.standIn.name };
}

async function listReplacements(actor: Actor, view: ApplicationView): Promise<Replacement[]> {
  if (view.type !== "leave" || !LIVE_STATUSES.includes(view.status)) return [];
  const leave = await loadApplication(db(), BigInt(view.id));
  const span = spanOf(leave);
  const owner = { id: leave.applicantId, employment: leave.employment };
  const overlapping = (await listReplacingLeave(db(), owner)).map(toApplication).filter((other) => {
    const time = spanOf(other);
    return other.id !== leave.id && span && time && spansOverlap(time, span);
  });
  if (overlapping.length === 0) return [];

  const viewer = await asViewer(actor);
  const own = leave.details as LeaveDetails;
  return overlapping.map((other) => {
    const { leaveType, from, to } = other.details as LeaveDetails;
    return {
      from: from > own.from ? from : own.from,
      to: to < own.to ? to : own.to,
      by: maySee(viewer, other) ? { id: String(other.id), leaveType } : undefined,
    };
  });
}

export async function readReceipt(actor: Actor, id: bigint): Promise<Receipt> {
  const application = await getApplication(actor, id);
  const [glossary, people, background, standInOffer, replacements] = await Promise.all([
    readGlossary(actor),
    namePeople(application),
    readBackground(actor, application),
    offerStandIn(actor, application),
    listReplacements(actor, application),
  ]);
  const isOwn = application.applicantId === String(actor.id);
  return {
    application,
    isOwn,
    glossary: { ...glossary, people },
    background,
    standInOffer,
    replacements,
  };
}
