"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { ShiftPicker } from "@/components/calendar/shift-picker";
import { Form, FormActions, HiddenField, SubmitButton } from "@/components/form";
import { useFormat } from "@/components/i18n/use-format";
import { Modal } from "@/components/ui/dialog";
import type { RosterDay, RosterRow, SavedShift } from "@/lib/forms/rota";
import type { Shift } from "@/lib/forms/shift";
import { WEEKDAY_AND_DATE } from "@/lib/i18n/format";
import { saveDate } from "./actions";

export interface DateDialogProps {
  person: RosterRow;
  day: RosterDay;
  shifts: SavedShift[];
  usualHours: Shift;
  onClose: () => void;
}

export function DateDialog({ person, day, onClose, ...choices }: DateDialogProps): ReactNode {
  const t = useTranslations();
  const date = useFormat().date(day.date, WEEKDAY_AND_DATE);
  const [shift, setShift] = useState(day.shift);
  return (
    <Modal
      title={t("hours.roster.dateOf", { name: person.name, date })}
      description={t(day.isAway ? "hours.roster.aboutAwayDate" : "hours.roster.aboutDate")}
      onClose={onClose}
    >
      <Form action={saveDate}>
        <HiddenField name="personId" value={person.id} />
        <HiddenField name="date" value={day.date} />
        <ShiftPicker
          name="shift"
          label={t("hours.roster.shift")}
          value={shift}
          onChange={setShift}
          {...choices}
        />
        <FormActions>
          <SubmitButton>{t("common.save")}</SubmitButton>
          {day.isRostered && (
            <SubmitButton variant="secondary" name="followPattern" value="yes">
              {t("hours.roster.followPattern")}
            </SubmitButton>
          )}
        </FormActions>
      </Form>
    </Modal>
  );
}
