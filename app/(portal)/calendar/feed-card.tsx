import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { Card } from "@/components/ui/card";
import { CopyField } from "@/components/ui/copy-field";
import { createAddress, revokeAddress } from "./actions";

export function FeedCard({ address }: { address: string | null }): ReactNode {
  const t = useTranslations("calendars.feed");
  return (
    <Card title={t("title")} description={t("about")}>
      {address ? (
        <>
          <CopyField label={t("address")} value={address} hint={t("keepPrivate")} />
          <ActionButton
            action={revokeAddress}
            variant="danger"
            className="w-fit"
            confirm={{ title: t("revokeTitle"), description: t("revokeAbout") }}
          >
            {t("revoke")}
          </ActionButton>
        </>
      ) : (
        <ActionButton action={createAddress}>{t("create")}</ActionButton>
      )}
    </Card>
  );
}
