import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { listCalendars } from "@/lib/calendar/views";
import { listAllowances, maySetAllowance } from "@/lib/leave/allowances";
import { listLeaveTypes } from "@/lib/leave/types";
import { mayChangeSchedule } from "@/lib/people/rights";
import { ifFound } from "@/lib/refusal";
import { getSchedule } from "@/lib/schedules/person-schedule";
import { dateIn } from "@/lib/time/zones";
import { orErrorPage } from "@/lib/web";
import type { PersonCardProps } from "./card-props";
import { TermsTimeline } from "./terms-timeline";

/** A person's allowances, work patterns and calendars over time. Colleagues see nothing. */
export async function TermsCard({ actor, person }: PersonCardProps): Promise<ReactNode> {
  const id = BigInt(person.id);
  const allowances = await orErrorPage(ifFound(() => listAllowances(actor, id)));
  if (!allowances) return null;

  const t = await getTranslations("terms");
  const may = {
    allowance: await orErrorPage(maySetAllowance(actor, id)),
    schedule: mayChangeSchedule(actor, id),
  };
  return (
    <Card flush title={t("title")} description={t("description")}>
      <TermsTimeline
        personId={person.id}
        today={dateIn(actor.timeZone, new Date())}
        may={may}
        allowances={allowances}
        types={await listLeaveTypes(actor)}
        schedule={await getSchedule(actor, id)}
        calendars={await listCalendars(actor)}
      />
    </Card>
  );
}
