import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import {
  CheckboxField,
  Form,
  FormActions,
  HiddenField,
  SubmitButton,
  TextField,
} from "@/components/form";
import { Card } from "@/components/ui/card";
import { Grid } from "@/components/ui/layout";
import { leavePolicy, type LeaveTypeView } from "@/lib/forms/leave-types";
import { addType, saveType } from "./actions";
import { AllowanceFields, CarryOverFields, RequestFields } from "./policy-fields";

/** Edits a type, or adds one when none is given. */
export async function TypeForm({ type }: { type?: LeaveTypeView }): Promise<ReactNode> {
  const t = await getTranslations("leave.form");
  const policy = type ?? leavePolicy.parse({ daysPerYear: null });
  return (
    <Form action={type ? saveType : addType}>
      <Card>
        <Grid>
          <TextField name="name" label={t("name")} defaultValue={type?.name} autoComplete="off" />
          {type ? (
            <HiddenField name="code" value={type.code} />
          ) : (
            <TextField name="code" label={t("code")} hint={t("codeHint")} autoComplete="off" />
          )}
        </Grid>
        <CheckboxField name="offered" label={t("offered")} defaultChecked={type?.offered ?? true} />
      </Card>
      <AllowanceFields policy={policy} />
      <CarryOverFields policy={policy} />
      <RequestFields policy={policy} />
      <FormActions>
        <SubmitButton>{t(type ? "save" : "add")}</SubmitButton>
      </FormActions>
    </Form>
  );
}
