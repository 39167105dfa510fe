import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Form, FormActions, SubmitButton, TextField } from "@/components/form";
import { PersonPicker } from "@/components/people/person-picker";
import type { DepartmentView } from "@/lib/forms/department";
import { add, change } from "./actions";

export function DepartmentForm({ department }: { department?: DepartmentView }): ReactNode {
  const t = useTranslations();
  const { headId, headName } = department ?? {};
  return (
    <Form action={department ? change.bind(null, department.id) : add}>
      <TextField
        name="name"
        label={t("people.departments.name")}
        defaultValue={department?.name}
        nullable
      />
      <PersonPicker
        name="headId"
        label={t("people.departments.head")}
        hint={t("people.departments.headHint")}
        defaultValue={headId && headName ? { id: headId, name: headName } : null}
        optional
        nullable
      />
      <FormActions>
        <SubmitButton>{t("common.save")}</SubmitButton>
      </FormActions>
    </Form>
  );
}
