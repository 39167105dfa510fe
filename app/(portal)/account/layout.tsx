import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Page } from "@/components/ui/page";
import { Tabs } from "@/components/ui/tabs";

export default async function AccountLayout(props: { children: ReactNode }): Promise<ReactNode> {
  const t = await getTranslations("auth.account");
  const tabs = [
    { href: "/account", label: t("general") },
    { href: "/account/notifications", label: t("notifications") },
    { href: "/account/tokens", label: t("tokens") },
  ];
  return (
    <Page title={t("title")} width="narrow">
      <Tabs label={t("title")} tabs={tabs} />
      {props.children}
    </Page>
  );
}
