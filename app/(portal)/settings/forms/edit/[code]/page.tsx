import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { ClientMessages } from "@/components/i18n/client-messages";
import { AudienceFields } from "@/components/people/audience-fields";
import { Badge } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { Archive } from "@/components/ui/icons";
import { Page } from "@/components/ui/page";
import { getForm } from "@/lib/company-forms/read";
import { requireHr } from "@/lib/core/actor";
import { textIn } from "@/lib/i18n/local-text";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { restore, retire } from "../../actions";
import { Builder } from "../../builder";

export const generateMetadata = pageTitle("builder.title");

export default async function EditFormPage(props: {
  params: Promise<{ code: string }>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  await orErrorPage(() => requireHr(actor));
  const form = await orErrorPage(getForm(actor, (await props.params).code));
  const { code, version, retired, offeredTo = null } = form;
  const t = await getTranslations("builder");
  const confirm = { title: t("retireTitle"), description: t("retireHint") };

  return (
    <Page
      width="wide"
      title={textIn(actor.locale, form.name)}
      badge={retired && <Badge icon={Archive}>{t("retired")}</Badge>}
      description={t("editing", { version, code })}
      back={{ href: "/settings/forms", label: t("title") }}
      actions={
        <>
          <LinkButton href={`/settings/routes/${code}`}>{t("route")}</LinkButton>
          {retired ? (
            <ActionButton action={restore} values={{ code }}>
              {t("restore")}
            </ActionButton>
          ) : (
            <ActionButton action={retire} values={{ code }} variant="danger" confirm={confirm}>
              {t("retire")}
            </ActionButton>
          )}
        </>
      }
    >
      <ClientMessages namespaces={["builder.editor", "companyForms.answers", "forms.attachments"]}>
        <Builder
          draftName={`${actor.id}:edit:${code}`}
          published={form}
          audience={<AudienceFields key={JSON.stringify(offeredTo)} offeredTo={offeredTo} />}
        />
      </ClientMessages>
    </Page>
  );
}
