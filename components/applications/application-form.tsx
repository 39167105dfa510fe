import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Form, FormActions, HiddenField, SubmitButton, TextAreaField } from "@/components/form";
import { ClientMessages } from "@/components/i18n/client-messages";
import { Card } from "@/components/ui/card";
import type { ApplicationView, Preview } from "@/lib/forms/application-view";
import type { ApplicationType } from "@/lib/forms/types";
import { file, resubmit } from "./actions";
import { AttachmentField } from "./attachment-field";
import { DraftPreview } from "./draft-preview";
import { FIELDS } from "./fields";
import type { FieldsProps } from "./fields/props";

interface ApplicationFormProps extends FieldsProps {
  type: ApplicationType;
  /** The route as it is before any details are known. */
  preview?: Preview;
  /** The returned application that this form resubmits. */
  replaces?: Pick<ApplicationView, "id" | "version">;
}

export async function ApplicationForm(props: ApplicationFormProps): Promise<ReactNode> {
  const { type, preview, replaces, ...fields } = props;
  const t = await getTranslations("forms");
  const Fields = FIELDS[type];

  return (
    <ClientMessages
      namespaces={[
        "forms.fields",
        "forms.choices",
        "forms.hints",
        "forms.leave",
        "forms.amounts",
        "forms.preview",
        "forms.route",
        "forms.attachments",
        "forms.overtimeClasses",
        "applications.approvers",
      ]}
    >
      <Card>
        <Form action={replaces ? resubmit : file}>
          <HiddenField name="type" value={type} />
          <HiddenField name="applicantId" value={fields.applicantId} />
          <HiddenField name="replacesId" value={replaces?.id} />
          <HiddenField name="version" value={replaces?.version} />
          <Fields {...fields} />
          <AttachmentField />
          {replaces && (
            <TextAreaField
              name="comment"
              label={t("actions.note")}
              hint={t("hints.note")}
              rows={2}
              optional
            />
          )}
          <DraftPreview initial={preview} />
          <FormActions>
            <SubmitButton>{t(replaces ? "actions.resubmit" : "new.submit")}</SubmitButton>
          </FormActions>
        </Form>
      </Card>
    </ClientMessages>
  );
}
