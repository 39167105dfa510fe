import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { act, file } from "@/components/applications/actions";
import {
  ActionButton,
  DateField,
  Form,
  FormActions,
  HiddenField,
  SubmitButton,
} from "@/components/form";
import { Card } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { Thermometer } from "@/components/ui/icons";
import { Row } from "@/components/ui/layout";
import { TextLink } from "@/components/ui/link";
import type { SickNote, SickToday } from "@/lib/absences/sick-today";
import type { Actor } from "@/lib/core/actor";
import { formatsFor, WEEKDAY_AND_DATE } from "@/lib/i18n/format";
import { SICK } from "@/lib/leave/sickness";
import { addDays, type IsoDate } from "@/lib/time/dates";
import { withQuery } from "@/lib/web/address";

interface SicknessProps {
  actor: Actor;
  sickness: SickToday;
}

/** The fields that amend a sick note to end with a whole day. Without `to`, the form asks for it. */
function endingOn({ id, version, details }: SickNote, to?: IsoDate): Record<string, unknown> {
  const { leaveType, from, fromHalf, reason } = details;
  const fields = Object.entries({ leaveType, from, fromHalf, reason, to });
  const named = Object.fromEntries(fields.map(([name, value]) => [`details.${name}`, value]));
  return { id, version, verb: "amend", ...named };
}

/** Two taps: this button, and the one that confirms it. Straight after a sickness, it extends that. */
export async function IllTodayButton({ actor, sickness }: SicknessProps): Promise<ReactNode> {
  const { today, previous, needsApproval } = sickness;
  const t = await getTranslations("home.sickness");
  const details = { leaveType: SICK, from: today, to: today };
  const fullForm = previous
    ? `/applications/${previous.id}/edit`
    : withQuery("/applications/new/leave", details);
  const description = (
    <>
      {t(needsApproval ? "willBeAsked" : "willBeTold")}{" "}
      <TextLink href={fullForm}>{t("fullForm")}</TextLink>
    </>
  );
  const date = formatsFor(actor).date(today, WEEKDAY_AND_DATE);
  return (
    <ActionButton
      action={previous ? act : file}
      values={previous ? endingOn(previous, today) : { type: "leave", details }}
      confirm={{
        title: t(previous ? "extendTo" : "recordFor", { date }),
        description,
        label: t(needsApproval ? "submit" : "record"),
      }}
    >
      <Thermometer />
      {t(previous ? "stillIll" : "illToday")}
    </ActionButton>
  );
}

/** While someone is off sick: extend it, or end it early. */
export async function SicknessCard({ actor, sickness }: SicknessProps): Promise<ReactNode> {
  const { today, current } = sickness;
  if (!current) return null;
  const t = await getTranslations("home.sickness");
  const { from, to } = current.details;
  const format = formatsFor(actor);
  const yesterday = addDays(today, -1);

  return (
    <Card>
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <div className="min-w-0">
          <h2 className="text-[0.9375rem]/6 font-semibold">
            {t("until", { date: format.date(to, WEEKDAY_AND_DATE) })}
          </h2>
          <p className="text-muted">
            {t("getWell")} <TextLink href={`/applications/${current.id}`}>{t("open")}</TextLink>
          </p>
        </div>
        <Row>
          <Dialog trigger={t("changeLastDay")} title={t("changeLastDay")}>
            <Form action={act}>
              {Object.entries(endingOn(current)).map(([name, value]) => (
                <HiddenField key={name} name={name} value={value} />
              ))}
              <DateField name="details.to" label={t("lastDay")} defaultValue={to} min={from} />
              <FormActions>
                <SubmitButton>{t("save")}</SubmitButton>
              </FormActions>
            </Form>
          </Dialog>
          {from < today && (
            <ActionButton
              action={act}
              values={endingOn(current, yesterday)}
              confirm={{
                title: t("endOn", { date: format.date(yesterday, WEEKDAY_AND_DATE) }),
                label: t("end"),
              }}
            >
              {t("back")}
            </ActionButton>
          )}
        </Row>
      </div>
    </Card>
  );
}
