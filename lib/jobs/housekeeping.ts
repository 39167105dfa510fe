import { db } from "@/lib/db/client";
import { daysBefore } from "./repeats";

const KEPT_DAYS = { uploads: 1, jobRuns: 7, deliveries: 30, notifications: 180, occasions: 180 };
const ROWS_PER_STATEMENT = 5_000;

/** A long backlog goes in pieces, so that no statement nears the database's timeout. */
async function prune(remove: (limit: number) => Promise<{ count: number }>): Promise<void> {
  let count = ROWS_PER_STATEMENT;
  while (count === ROWS_PER_STATEMENT) ({ count } = await remove(ROWS_PER_STATEMENT));
}

/** Deletes what has expired or served its purpose. Nothing here is a record of the company's. */
export async function tidyUp(now: Date): Promise<void> {
  const old = (kind: keyof typeof KEPT_DAYS): { lt: Date } => ({
    lt: daysBefore(now, KEPT_DAYS[kind]),
  });
  const { accountLink, session, throttle } = db();
  const { attachment, jobRun, notification, occasion, webhookDelivery } = db();

  const expired = { expiresAt: { lt: now } };
  await prune((limit) => session.deleteMany({ where: expired, limit }));
  await prune((limit) => accountLink.deleteMany({ where: expired, limit }));
  await prune((limit) => throttle.deleteMany({ where: expired, limit }));

  // Without a limit, so that the database checks each row again if it is being linked just now.
  await attachment.deleteMany({ where: { applicationId: null, createdAt: old("uploads") } });
  await jobRun.deleteMany({ where: { period: old("jobRuns") } });
  await prune((limit) => occasion.deleteMany({ where: { handledAt: old("occasions") }, limit }));
  await prune((limit) =>
    notification.deleteMany({ where: { createdAt: old("notifications") }, limit }),
  );
  await prune((limit) =>
    webhookDelivery.deleteMany({
      where: { status: { in: ["delivered", "discarded"] }, createdAt: old("deliveries") },
      limit,
    }),
  );
}
