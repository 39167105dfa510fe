import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import {
  ActionButton,
  CheckboxField,
  DateField,
  Form,
  FormActions,
  SubmitButton,
} from "@/components/form";
import { Dialog } from "@/components/ui/dialog";
import type { EmployeeView } from "@/lib/forms/employee";
import type { IsoDate } from "@/lib/time/dates";
import { clearLastDay, setLastDay } from "../actions";

export function LeavingActions(props: { person: EmployeeView; today: IsoDate }): ReactNode {
  const { id, name, lastDay } = props.person;
  const t = useTranslations("people");
  return (
    <>
      {lastDay && (
        <ActionButton size="sm" action={clearLastDay.bind(null, id)}>
          {t("leaving.clear")}
        </ActionButton>
      )}
      <Dialog
        size="sm"
        trigger={t(lastDay ? "leaving.change" : "leaving.open")}
        title={t("leaving.title", { name })}
        description={t("leaving.description")}
      >
        <Form action={setLastDay.bind(null, id)}>
          <DateField
            name="lastDay"
            label={t("fields.lastDay")}
            defaultValue={lastDay ?? props.today}
          />
          <CheckboxField name="atOnce" label={t("leaving.atOnce")} hint={t("leaving.atOnceHint")} />
          <FormActions>
            <SubmitButton variant="danger">{t("leaving.submit")}</SubmitButton>
          </FormActions>
        </Form>
      </Dialog>
    </>
  );
}
