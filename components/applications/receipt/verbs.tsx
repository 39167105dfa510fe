import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateField, Form, HiddenField, SubmitButton, TextAreaField } from "@/components/form";
import { PersonPicker } from "@/components/people/person-picker";
import { LinkButton, type ButtonLook } from "@/components/ui/button";
import { Check } from "@/components/ui/icons";
import { Grid, Row } from "@/components/ui/layout";
import { editingVerb } from "@/lib/forms/application";
import type { ApplicationSummary } from "@/lib/forms/application-view";
import { act } from "../actions";
import { editWordingOf } from "../edit-wording";
import { ROUTE_VERBS } from "./route-verbs";
import { VerbDialog, wordingOf } from "./verb-dialog";

type Props = { application: ApplicationSummary };

/** Beside a decision the other verbs are quiet, and share one line of a phone's sticky footer. */
function lesserLook({ verbs }: ApplicationSummary): ButtonLook {
  return verbs.includes("approve")
    ? { variant: "ghost", className: "max-sm:px-0" }
    : { variant: "secondary" };
}

/** Approves in one click. Its form is as wide as the row only when it has a refusal to show. */
function ApproveButton({ application }: Props): ReactNode {
  const { id, version } = application;
  const t = useTranslations("forms.verbs");
  return (
    <Form action={act} className="has-[[role=alert]]:w-full max-sm:w-full sm:*:last:self-start">
      <HiddenField name="id" value={id} />
      <HiddenField name="verb" value="approve" />
      <HiddenField name="version" value={version} />
      <SubmitButton>
        <Check />
        {t(`${wordingOf("approve", application)}.open`)}
      </SubmitButton>
    </Form>
  );
}

function CloseTrip({ application }: Props): ReactNode {
  const t = useTranslations("forms.fields");
  const { from, to } = application.details;
  return (
    <VerbDialog application={application} verb="close" variant="primary">
      <Grid>
        <DateField name="details.from" label={t("actualFrom")} defaultValue={String(from)} />
        <DateField name="details.to" label={t("actualTo")} defaultValue={String(to)} />
      </Grid>
      <TextAreaField name="details.report" label={t("report")} optional />
    </VerbDialog>
  );
}

function EditLink({ application }: Props): ReactNode {
  const { id, status, verbs } = application;
  const t = useTranslations("forms.editing");
  const verb = editingVerb(verbs);
  if (!verb) return null;
  const look: ButtonLook = verb === "resubmit" ? { variant: "primary" } : lesserLook(application);
  return (
    <LinkButton {...look} href={`/applications/${id}/edit`}>
      {t(`${editWordingOf(verb, status)}.open`)}
    </LinkButton>
  );
}

/** A button for each thing that the reader can do with the application as it is shown. */
export function Verbs({ application }: Props): ReactNode {
  const t = useTranslations("forms");
  const { verbs, standingInFor, applicant, filedBy } = application;
  if (verbs.every((verb) => verb === "comment" || ROUTE_VERBS.includes(verb))) return null;
  const lesser = lesserLook(application);
  return (
    <Row className="max-sm:*:grow">
      {standingInFor && (
        <p className="w-full text-muted">{t("receipt.standingIn", { name: standingInFor.name })}</p>
      )}
      {verbs.includes("approve") && <ApproveButton application={application} />}
      <VerbDialog application={application} verb="return" className="max-sm:basis-2/5" />
      <VerbDialog
        application={application}
        verb="reject"
        variant="danger"
        className="max-sm:basis-2/5"
      />
      <VerbDialog
        application={application}
        verb="approve"
        {...lesser}
        trigger={t("actions.withNote")}
      />
      <VerbDialog application={application} verb="reassign" {...lesser}>
        <PersonPicker
          name="approverId"
          label={t("actions.approver")}
          exclude={[applicant.id, filedBy.id]}
        />
      </VerbDialog>
      <CloseTrip application={application} />
      <EditLink application={application} />
      <VerbDialog application={application} verb="withdraw" />
      <VerbDialog application={application} verb="cancel" />
      <VerbDialog application={application} verb="void" {...lesser} />
    </Row>
  );
}
