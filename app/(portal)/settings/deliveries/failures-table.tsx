import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { Badge } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { CircleCheck } from "@/components/ui/icons";
import { Table } from "@/components/ui/table";
import type { FailureView } from "@/lib/forms/deliveries";
import type { Formats } from "@/lib/i18n/format";
import { discard, retry } from "./actions";

const TONES = { due: "info", postponed: "warning", stopped: "danger" } as const;

function Remedies({ row: { id, kind, target } }: { row: FailureView }): ReactNode {
  const t = useTranslations("deliveries.page");
  const confirm = { title: t("discardTitle"), description: t("discardWarning", { target }) };
  return (
    <>
      <ActionButton action={retry} values={{ id }} size="sm" className="whitespace-nowrap">
        {t("retry")}
      </ActionButton>
      {kind !== "task" && (
        <ActionButton
          action={discard}
          values={{ id }}
          confirm={confirm}
          size="sm"
          variant="danger"
          className="whitespace-nowrap"
        >
          {t("discard")}
        </ActionButton>
      )}
    </>
  );
}

export function FailuresTable({
  rows,
  format,
}: {
  rows: FailureView[];
  format: Formats;
}): ReactNode {
  const t = useTranslations("deliveries.page");
  const common = useTranslations("common");
  return (
    <Table
      caption={t("title")}
      rows={rows}
      rowKey={(row) => row.id}
      empty={<EmptyState icon={CircleCheck} title={t("none")} description={t("whatAppears")} />}
      columns={[
        {
          header: t("what"),
          cell: ({ kind, target, createdAt }) => (
            <div>
              <div className="font-medium">{t(`kinds.${kind}`, { target })}</div>
              <div className="font-normal text-muted">{format.instant(createdAt)}</div>
            </div>
          ),
        },
        {
          header: t("why"),
          cell: ({ failure, attempts, isPaused }) => (
            <div className="wrap-anywhere">
              {isPaused ? t("paused") : failure}
              {attempts > 0 && <div className="text-muted">{t("attempts", { attempts })}</div>}
            </div>
          ),
        },
        {
          header: t("next"),
          cell: ({ state, nextAttemptAt, isPaused }) => (
            <Badge tone={isPaused ? "warning" : TONES[state]}>
              {t(`states.${isPaused ? "paused" : state}`, {
                time: nextAttemptAt ? format.time(nextAttemptAt) : "",
              })}
            </Badge>
          ),
        },
        { header: common("actions"), actions: true, cell: (row) => <Remedies row={row} /> },
      ]}
    />
  );
}
