import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { Card } from "@/components/ui/card";
import { LogIn, LogOut } from "@/components/ui/icons";
import { Row } from "@/components/ui/layout";
import { getClock } from "@/lib/attendance/clock";
import type { Actor } from "@/lib/core/actor";
import { formatsFor, WEEKDAY_AND_DATE } from "@/lib/i18n/format";
import { tracksAttendance } from "@/lib/schedules/working-time";
import { orErrorPage } from "@/lib/web";
import { clock } from "./clock-actions";

/** Shows nothing where the company does not track attendance. */
export async function ClockCard({ actor }: { actor: Actor }): Promise<ReactNode> {
  if (!(await orErrorPage(tracksAttendance(actor)))) return null;
  const { isClockedIn, lastPunch, day } = await orErrorPage(getClock(actor));
  const t = await getTranslations("attendance.clock");
  const date = formatsFor(actor).date(day.date, WEEKDAY_AND_DATE);
  const time = lastPunch ?? day.clockOut ?? day.clockIn;

  // Each button keeps its place, so that the second half of a double click cannot hit the other.
  return (
    <Card>
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <div className="min-w-0">
          <h2 className="text-[0.9375rem]/6 font-semibold">
            {time ? t(isClockedIn ? "inSince" : "outAt", { time }) : t("notYet")}
          </h2>
          <p className="text-muted">
            {day.expected ? t("expected", { date, ...day.expected }) : t("dayOff", { date })}
          </p>
        </div>
        <Row>
          <ActionButton
            action={clock}
            values={{ direction: "in" }}
            variant={time ? "secondary" : "primary"}
            disabled={isClockedIn}
          >
            <LogIn />
            {t("in")}
          </ActionButton>
          <ActionButton
            action={clock}
            values={{ direction: "out" }}
            variant={isClockedIn ? "primary" : "secondary"}
            disabled={day.clockOut !== null}
          >
            <LogOut />
            {t("out")}
          </ActionButton>
        </Row>
      </div>
    </Card>
  );
}
