import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { Badge } from "@/components/ui/badge";
import { Code } from "@/components/ui/code";
import { Dialog } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { Send } from "@/components/ui/icons";
import { Stack } from "@/components/ui/layout";
import { Table } from "@/components/ui/table";
import type { WebhookDeliveryView } from "@/lib/forms/webhooks";
import type { Formats } from "@/lib/i18n/format";
import { resend } from "../actions";

const TONES = {
  waiting: "info",
  delivered: "success",
  failed: "danger",
  discarded: "neutral",
} as const;

function Body({ delivery }: { delivery: WebhookDeliveryView }): ReactNode {
  const t = useTranslations("webhooks.log");
  const { eventId, eventType, body } = delivery;
  return (
    <Dialog trigger={t("view")} title={eventType} description={`webhook-id: ${eventId}`} size="sm">
      <Code>{JSON.stringify(JSON.parse(body), null, 2)}</Code>
    </Dialog>
  );
}

interface DeliveryLogProps {
  webhookId: string;
  deliveries: WebhookDeliveryView[];
  format: Formats;
}

export function DeliveryLog({ webhookId, deliveries, format }: DeliveryLogProps): ReactNode {
  const t = useTranslations("webhooks.log");
  const common = useTranslations("common");
  return (
    <Table
      caption={t("title")}
      rows={deliveries}
      rowKey={(delivery) => delivery.id}
      empty={<EmptyState icon={Send} title={t("none")} description={t("sendOne")} />}
      columns={[
        {
          header: t("event"),
          cell: ({ eventType, createdAt }) => (
            <div>
              <div className="font-medium">{eventType}</div>
              <div className="font-normal text-muted">{format.instant(createdAt)}</div>
            </div>
          ),
        },
        {
          header: t("result"),
          cell: ({ status, failure }) => (
            <Stack gap="sm">
              <Badge tone={TONES[status]}>{t(`statuses.${status}`)}</Badge>
              {failure && <span className="text-muted">{failure}</span>}
            </Stack>
          ),
        },
        { header: t("attempts"), numeric: true, cell: (delivery) => delivery.attempts },
        {
          header: common("actions"),
          actions: true,
          cell: (delivery) => (
            <>
              <Body delivery={delivery} />
              <ActionButton action={resend} values={{ webhookId, id: delivery.id }} size="sm">
                {t("resend")}
              </ActionButton>
            </>
          ),
        },
      ]}
    />
  );
}
