import { recordEvent } from "@/lib/audit/record";
import { insertMany } from "@/lib/db/insert-many";
import { asJson } from "@/lib/db/types";
import { enqueue } from "@/lib/outbox/enqueue";
import { probationEndOf, probationSetting } from "@/lib/people/probation";
import { indexNewPeople } from "@/lib/people/search-index";
import { searchKeyOf } from "@/lib/people/search-words";
import { refuseIfTaken } from "@/lib/people/unique";
import { toDbDate, type IsoDate } from "@/lib/time/dates";
import { memoise } from "../memoise";
import { linksOf, type Saving } from "./saving";
import type { Step } from "./step";

function optionalDate(date: IsoDate | null | undefined): Date | null {
  return date ? toDbDate(date) : null;
}

/** What `hire` does for one person, for a batch in a fixed number of statements. */
export async function addPeople(saving: Saving, steps: Step[]): Promise<void> {
  const { tx, company, actorId, ids } = saving;
  const emails = steps.map(({ entry }) => entry.email);
  const accounts = emails.map((email) => ({ email }));
  await insertMany(tx, "users", accounts).catch(refuseIfTaken);
  const users = await tx.user.findMany({
    where: { email: { in: emails } },
    select: { id: true, email: true },
  });
  for (const { email, id } of users) ids.set(email, id);

  const people = steps.map((step) => {
    const { role = "employee", status = "regular", startDate = step.today } = step.changes;
    const { email } = step.entry;
    return { step, id: ids.get(email) as bigint, name: step.name, email, role, status, startDate };
  });
  const { months } = await probationSetting.read(tx, company);
  const usualEnd = memoise((startDate: IsoDate) => probationEndOf(startDate, months));
  const data = people.map(({ step, email, startDate, ...columns }) => {
    const { jobTitle, timeZone, probationEnd, lastDay, serviceStart } = step.changes;
    const isOnProbation = columns.status === "probation";
    return {
      jobTitle,
      timeZone,
      searchKey: searchKeyOf({ name: columns.name, email }),
      startDate: toDbDate(startDate),
      probationEnd: optionalDate(probationEnd ?? (isOnProbation ? usualEnd(startDate) : null)),
      lastDay: optionalDate(lastDay),
      serviceStart: optionalDate(serviceStart),
      addedOn: toDbDate(step.today),
      workWeeks: asJson([]),
      ...columns,
      ...linksOf(saving, step),
    };
  });
  await insertMany(tx, "employees", data).catch(refuseIfTaken);
  await indexNewPeople(tx, people);

  const events = people.map(({ id, role, status, startDate }) => ({
    kind: "person.added" as const,
    actorId,
    subjectId: id,
    data: { role, status, startDate },
  }));
  await recordEvent(tx, ...events);
  const added = events.map(({ kind, subjectId }) => ({ event: kind, personId: String(subjectId) }));
  await enqueue(tx, "person.changed", ...added);
  const invitations = people
    .filter(({ status }) => saving.invites && status !== "left")
    .map(({ id }) => ({ personId: String(id), purpose: "invitation" as const }));
  await enqueue(tx, "account.link", ...invitations);
}
