import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckboxGroupField, Form, FormActions, SubmitButton, TextField } from "@/components/form";
import { Disclosure } from "@/components/ui/disclosure";
import { WEBHOOK_EVENTS, type WebhookView } from "@/lib/forms/webhooks";
import { add, change } from "./actions";

/** Changes the given webhook, or adds one. */
export function WebhookForm({ webhook }: { webhook?: WebhookView }): ReactNode {
  const t = useTranslations("webhooks.form");
  const kinds = useTranslations("audit.kinds");
  const common = useTranslations("common");
  return (
    <Form action={webhook ? change.bind(null, webhook.id) : add}>
      <TextField
        name="url"
        type="url"
        label={t("url")}
        hint={t("urlHint")}
        defaultValue={webhook?.url}
        autoComplete="off"
      />
      <Disclosure summary={t("chooseEvents")} open={Boolean(webhook?.events.length)}>
        <CheckboxGroupField
          name="events"
          label={t("events")}
          hint={t("eventsHint")}
          options={WEBHOOK_EVENTS.map((value) => ({ value, label: kinds(value), hint: value }))}
          defaultValue={webhook?.events}
        />
      </Disclosure>
      <FormActions>
        <SubmitButton>{common(webhook ? "save" : "add")}</SubmitButton>
      </FormActions>
    </Form>
  );
}
