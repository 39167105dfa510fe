import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { Card } from "@/components/ui/card";
import { DownloadButton } from "@/components/ui/download";
import { Download } from "@/components/ui/icons";
import { Row } from "@/components/ui/layout";
import { mayManageAccount } from "@/lib/people/rights";
import { anonymise } from "../actions";
import type { PersonCardProps } from "./card-props";

export function PrivacyCard({ actor, person }: PersonCardProps): ReactNode {
  const t = useTranslations("people.privacy");
  const { id, name, status, anonymised } = person;
  return (
    <Card title={t("title")}>
      <p className="text-muted">{t(anonymised ? "wasAnonymised" : "description")}</p>
      <Row>
        <DownloadButton href={`/api/v1/employees/${id}/personal-data`}>
          <Download />
          {t("export")}
        </DownloadButton>
        {status === "left" && !anonymised && mayManageAccount(actor, person) && (
          <ActionButton
            variant="danger"
            action={anonymise.bind(null, id)}
            confirm={{
              title: t("confirmTitle", { name }),
              description: t("confirmDescription"),
              label: t("confirm"),
            }}
          >
            {t("anonymise")}
          </ActionButton>
        )}
      </Row>
    </Card>
  );
}
