import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateField, Form, FormActions, SegmentedField, SubmitButton } from "@/components/form";
import { Dialog } from "@/components/ui/dialog";
import type { EmployeeView } from "@/lib/forms/employee";
import type { IsoDate } from "@/lib/time/dates";
import { rehirePerson } from "../actions";

export function RehireDialog(props: { person: EmployeeView; today: IsoDate }): ReactNode {
  const { id, name } = props.person;
  const t = useTranslations("people");
  return (
    <Dialog
      size="sm"
      trigger={t("rehire.open")}
      title={t("rehire.title", { name })}
      description={t("rehire.description")}
    >
      <Form action={rehirePerson.bind(null, id)}>
        <DateField name="startDate" label={t("rehire.startDate")} defaultValue={props.today} />
        <SegmentedField
          name="status"
          label={t("fields.status")}
          defaultValue="probation"
          options={[
            { value: "probation", label: t("statuses.probation") },
            { value: "regular", label: t("statuses.regular") },
          ]}
        />
        <FormActions>
          <SubmitButton>{t("rehire.open")}</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}
