import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Form, FormActions, NumberField, SubmitButton } from "@/components/form";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { reminderSettingsSchema } from "@/lib/forms/reminders";
import { readReminderSettings } from "@/lib/jobs/settings";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { saveReminders } from "./actions";

export const generateMetadata = pageTitle("settingsMenu.reminders.title");

export default async function RemindersPage(): Promise<ReactNode> {
  const settings = await orErrorPage(readReminderSettings(await currentActor()));
  const t = await getTranslations("notifications.settings");
  const common = await getTranslations("common");
  return (
    <Page title={t("title")} description={t("description")} width="narrow">
      <Card>
        <Form action={saveReminders}>
          {reminderSettingsSchema.keyof().options.map((name) => (
            <NumberField
              key={name}
              name={name}
              label={t(`${name}.label`)}
              hint={t(`${name}.hint`)}
              defaultValue={settings[name]}
            />
          ))}
          <FormActions>
            <SubmitButton>{common("save")}</SubmitButton>
          </FormActions>
        </Form>
      </Card>
    </Page>
  );
}
