import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Page } from "@/components/ui/page";
import { requireHr } from "@/lib/core/actor";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { TypeForm } from "../type-form";

export const generateMetadata = pageTitle("leave.settings.add");

export default async function NewLeaveTypePage(): Promise<ReactNode> {
  const actor = await currentActor();
  await orErrorPage(() => requireHr(actor));
  const t = await getTranslations("leave.settings");
  return (
    <Page title={t("add")} back={{ href: "/settings/leave", label: t("title") }}>
      <TypeForm />
    </Page>
  );
}
