// Plays a story through the portal's own functions, then moves it into the past.
import { actOnApplication, submitApplication } from "@/lib/applications";
import { latestRound, loadApplication } from "@/lib/approvals/application";
import { updateInbox } from "@/lib/approvals/inbox";
import { awaitedIn, type Round } from "@/lib/approvals/round";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { asJson } from "@/lib/db/types";
import { loadActor } from "@/lib/people/person";
import { toDbDate } from "@/lib/time/dates";
import { MS_PER_HOUR } from "@/lib/time/durations";
import type { Story } from "./story";

/** Gives each event a plausible instant: the first on the day of filing, the rest hours apart. */
async function backdate(id: bigint, { filedOn }: Story): Promise<void> {
  await transaction(async (tx) => {
    const application = await loadApplication(tx, id);
    const where = { applicationId: id };
    const events = await tx.auditEvent.findMany({ where, orderBy: { id: "asc" } });
    const spread = Number(id % 7n) + Number(id % 11n) / 11;

    const instants = new Map<string, Date>();
    for (const [index, event] of events.entries()) {
      const hours = 9 + spread + index * (0.5 + spread / 3);
      const at = new Date(Math.min(+toDbDate(filedOn) + hours * MS_PER_HOUR, +event.at));
      instants.set(event.at.toISOString(), at);
      await tx.auditEvent.update({ where: { id: event.id }, data: { at } });
    }

    const move = (at: Date | null): Date | undefined => instants.get(at?.toISOString() ?? "");
    const rounds: Round[] = JSON.parse(
      JSON.stringify(application.rounds),
      (_key, value) => instants.get(value)?.toISOString() ?? value,
    );
    const { createdAt, waitingSince, decidedAt, closedAt } = application;
    await tx.application.update({
      where: { id },
      data: {
        rounds: asJson(rounds),
        createdAt: move(createdAt),
        waitingSince: move(waitingSince),
        decidedAt: move(decidedAt),
        closedAt: move(closedAt),
      },
    });
    await updateInbox(tx, application, { ...application, rounds });
    await tx.leaveEntry.updateMany({ where, data: { createdAt: move(createdAt) } });
  });
}

/** With the same key, a story that was cut short goes on from where it stopped. */
export async function play(story: Story, applicantId: bigint, key: string): Promise<void> {
  const applicant = await loadActor(applicantId);
  const id = await submitApplication(applicant, { type: story.type, details: story.details }, key);

  for (const [index, { verb, ...body }] of story.moves.entries()) {
    const application = await loadApplication(db(), id);
    const version = index + 1;
    if (application.version > version) continue;
    const [approverId] = awaitedIn(latestRound(application));
    const actor = approverId ? await loadActor(BigInt(approverId)) : applicant;
    await actOnApplication(actor, id, verb, { version, ...body });
  }
  await backdate(id, story);
}
