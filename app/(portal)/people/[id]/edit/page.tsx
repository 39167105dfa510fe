import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Form, FormActions, HiddenField, SubmitButton } from "@/components/form";
import { LinkButton } from "@/components/ui/button";
import { Page } from "@/components/ui/page";
import { requireHr } from "@/lib/core/actor";
import { parseId } from "@/lib/forms/parse";
import { listDepartments } from "@/lib/organisation/manage-departments";
import { isOnlyHr } from "@/lib/people/rights";
import { getEmployee } from "@/lib/people/view";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { editPerson } from "../../actions";
import { FORM_FIELDS, PersonFields } from "../../person-fields";

export const generateMetadata = pageTitle("people.edit.title");

export default async function EditPersonPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const { id } = await props.params;
  const [person, departments, onlyHr] = await orErrorPage(() => {
    requireHr(actor);
    return Promise.all([getEmployee(actor, parseId(id)), listDepartments(actor), isOnlyHr(actor)]);
  });
  const t = await getTranslations();
  // As the fields would send them untouched: a missing address is empty text here, and null there.
  const shown = Object.fromEntries(FORM_FIELDS.map((field) => [field, person[field] || null]));
  return (
    <Page
      width="narrow"
      title={t("people.edit.title")}
      back={{ href: `/people/${id}`, label: person.name }}
    >
      <Form action={editPerson.bind(null, id)}>
        <HiddenField name="shown" value={shown} />
        <PersonFields actor={actor} person={person} departments={departments} onlyHr={onlyHr} />
        <FormActions>
          <SubmitButton>{t("common.save")}</SubmitButton>
          <LinkButton href={`/people/${id}`}>{t("common.cancel")}</LinkButton>
        </FormActions>
      </Form>
    </Page>
  );
}
