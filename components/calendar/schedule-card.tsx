import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { listCalendars } from "@/lib/calendar/views";
import type { Actor } from "@/lib/core/actor";
import { ifFound } from "@/lib/refusal";
import { getSchedule } from "@/lib/schedules/person-schedule";
import { dateIn } from "@/lib/time/zones";
import { orErrorPage } from "@/lib/web";
import { ScheduleSummary } from "./schedule-summary";

/** A person's work week, hours and calendar as they are today. Colleagues see nothing. */
export async function ScheduleCard(props: { actor: Actor; personId: string }): Promise<ReactNode> {
  const { actor, personId } = props;
  const schedule = await orErrorPage(ifFound(() => getSchedule(actor, BigInt(personId))));
  if (!schedule) return null;

  const t = await getTranslations("calendars.schedule");
  const today = dateIn(actor.timeZone, new Date());
  const details = { schedule, today, calendars: await orErrorPage(listCalendars(actor)) };
  return (
    <Card title={t("title")}>
      <ScheduleSummary {...details} />
    </Card>
  );
}
