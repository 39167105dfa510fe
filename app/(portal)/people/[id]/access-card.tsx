import { Link2 } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { orErrorPage } from "@/app/_server";
import { ActionButton } from "@/components/form";
import { Card } from "@/components/ui/card";
import { isMailConfigured } from "@/lib/mail/settings";
import { linkPurpose } from "@/lib/people/account-link";
import { mayManageAccount } from "@/lib/people/rights";
import { copyLink } from "../actions";
import type { Shown } from "./shown";

export async function AccessCard({ actor, person }: Shown): Promise<ReactNode> {
  const t = await getTranslations("people");
  if (!mayManageAccount(actor, person)) {
    return (
      <Card title={t("access.title")}>
        <p className="text-muted">{t("access.adminOnly")}</p>
      </Card>
    );
  }

  const purpose = await orErrorPage(linkPurpose(actor, BigInt(person.id)));
  const mail = isMailConfigured() ? "on" : "off";
  return (
    <Card title={t("access.title")}>
      <p className="text-muted">{t(`access.${purpose}.state`, { mail })}</p>
      <ActionButton action={copyLink.bind(null, person.id)}>
        <Link2 />
        {t(`access.${purpose}.get`)}
      </ActionButton>
    </Card>
  );
}
