import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { orErrorPage } from "@/app/_server";
import { Form, FormActions, HiddenField, SubmitButton, TextAreaField } from "@/components/form";
import { ClientMessages } from "@/components/i18n/client-messages";
import { Card } from "@/components/ui/card";
import type { Actor } from "@/lib/auth/actor";
import type { ApplicationView, Preview } from "@/lib/forms/application-view";
import type { ApplicationType } from "@/lib/forms/types";
import { listBalances } from "@/lib/leave/balances";
import { listLeaveTypes } from "@/lib/leave/types";
import { file, resubmit } from "./actions";
import { AttachmentField } from "./attachment-field";
import { DraftPreview } from "./draft-preview";
import { FIELDS } from "./fields";
import type { FieldsProps } from "./fields/props";

interface ApplicationFormProps extends Omit<FieldsProps, "leaveTypes"> {
  actor: Actor;
  type: ApplicationType;
  applicantId: string;
  /** The route as it is before any details are known. */
  preview?: Preview;
  /** The returned application that this form resubmits. */
  replaces?: Pick<ApplicationView, "id" | "version">;
}

async function leaveOnOffer(actor: Actor, personId: bigint): Promise<FieldsProps["leaveTypes"]> {
  const offered = (await listLeaveTypes(actor)).filter((type) => type.offered);
  return (await listBalances(actor, personId))
    .filter(({ leaveType }) => offered.some(({ code }) => code === leaveType))
    .map(({ leaveType, name, available }) => ({ leaveType, name, available }));
}

export async function ApplicationForm(props: ApplicationFormProps): Promise<ReactNode> {
  const { actor, type, applicantId, preview, replaces, ...fields } = props;
  const t = await getTranslations("forms");
  const Fields = FIELDS[type];
  const leaveTypes =
    type === "leave" ? await orErrorPage(leaveOnOffer(actor, BigInt(applicantId))) : [];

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
          <HiddenField name="applicantId" value={applicantId} />
          <HiddenField name="replacesId" value={replaces?.id} />
          <HiddenField name="version" value={replaces?.version} />
          <Fields {...fields} leaveTypes={leaveTypes} />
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
