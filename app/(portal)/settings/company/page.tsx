import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Form, FormActions, NumberField, SubmitButton, TextField } from "@/components/form";
import { LanguageField, TimeZoneField } from "@/components/people/zone-and-language-fields";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { requireHr } from "@/lib/core/actor";
import { getCompanySettings } from "@/lib/organisation/company-settings";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { saveCompany } from "./actions";

export const generateMetadata = pageTitle("settingsMenu.company.title");

export default async function CompanyPage(): Promise<ReactNode> {
  const actor = await currentActor();
  const company = await orErrorPage(() => {
    requireHr(actor);
    return getCompanySettings(actor);
  });
  const t = await getTranslations();
  return (
    <Page width="narrow" title={t("settingsMenu.company.title")}>
      <Card>
        <Form action={saveCompany}>
          <TextField
            name="name"
            label={t("people.company.name")}
            defaultValue={company.name}
            nullable
          />
          <TimeZoneField
            name="timeZone"
            label={t("people.fields.timeZone")}
            hint={t("people.company.timeZoneHint")}
            defaultValue={company.timeZone}
          />
          <LanguageField
            name="locale"
            label={t("people.fields.locale")}
            hint={t("people.company.localeHint")}
            defaultValue={company.locale}
          />
          <NumberField
            name="probationMonths"
            label={t("people.company.probation")}
            hint={t("people.company.probationHint")}
            defaultValue={company.probationMonths}
            nullable
          />
          <FormActions>
            <SubmitButton>{t("common.save")}</SubmitButton>
          </FormActions>
        </Form>
      </Card>
    </Page>
  );
}
