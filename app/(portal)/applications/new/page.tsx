import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { OnBehalfNotice } from "@/components/applications/on-behalf-notice";
import { TypeIcon } from "@/components/applications/type-icon";
import { Form, FormActions, SubmitButton } from "@/components/form";
import { PersonPicker } from "@/components/people/person-picker";
import { Card } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { UserRound } from "@/components/ui/icons";
import { TextLink } from "@/components/ui/link";
import { List, ListItem } from "@/components/ui/list";
import { Page } from "@/components/ui/page";
import { findApplicant, listFilingOptions } from "@/lib/approvals/drafts";
import { hasHrRights } from "@/lib/core/actor";
import { typeName, typePurpose } from "@/lib/forms/type-names";
import { translate } from "@/lib/i18n/translate";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, withQuery, type SearchParams } from "@/lib/web/address";
import { chooseApplicant } from "./actions";
import { listWaysForward } from "./ways-forward";

export const generateMetadata = pageTitle("forms.new.title");

async function ApplicantDialog({ actorId }: { actorId: string }): Promise<ReactNode> {
  const t = await getTranslations("forms.new");
  return (
    <Dialog
      trigger={
        <>
          <UserRound />
          {t("forSomeone")}
        </>
      }
      title={t("forSomeone")}
      description={t("onBehalfHint")}
    >
      <Form action={chooseApplicant}>
        <PersonPicker name="applicantId" label={t("person")} exclude={[actorId]} />
        <FormActions>
          <SubmitButton>{t("continue")}</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}

export default async function ChooseTypePage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const query = cleanQuery(await props.searchParams);
  const applicant = await orErrorPage(findApplicant(actor, query.for));
  const options = await orErrorPage(listFilingOptions(actor, applicant.id));
  const blocked = await Promise.all(
    options
      .flatMap(({ objection, ...typed }) => (objection ? { ...typed, ...objection } : []))
      .map(async (one) => ({ ...one, ways: await listWaysForward(actor, one, query.for) })),
  );
  const open = options.filter(({ objection }) => !objection);
  const t = await getTranslations();

  return (
    <Page
      width="narrow"
      title={t("forms.new.title")}
      description={t("forms.new.description")}
      actions={
        hasHrRights(actor) && <ApplicantDialog key={applicant.id} actorId={String(actor.id)} />
      }
    >
      {applicant.id !== String(actor.id) && <OnBehalfNotice name={applicant.name} />}
      {options.length === 0 && (
        <EmptyState title={t("forms.new.noneTitle")} description={t("forms.new.noneHint")} />
      )}
      {open.length > 0 && (
        <Card flush className="overflow-clip">
          <List>
            {open.map(({ type, form }) => (
              <ListItem
                key={type}
                href={withQuery(`/applications/new/${type}`, { for: query.for })}
                leading={<TypeIcon type={type} />}
                title={translate(actor.locale, typeName({ type, form }))}
                description={translate(actor.locale, typePurpose({ type, form }))}
              />
            ))}
          </List>
        </Card>
      )}
      {blocked.length > 0 && (
        <Card flush title={t("forms.new.unavailable")}>
          <List>
            {blocked.map(({ type, form, message, ways }) => (
              <ListItem
                key={type}
                leading={<TypeIcon type={type} muted />}
                title={translate(actor.locale, typeName({ type, form }))}
                description={
                  <>
                    {message}
                    <div className="flex flex-wrap gap-x-4 *:py-1">
                      {ways.map(({ href, label }) => (
                        <TextLink key={href} href={href}>
                          {label}
                        </TextLink>
                      ))}
                    </div>
                  </>
                }
              />
            ))}
          </List>
        </Card>
      )}
    </Page>
  );
}
