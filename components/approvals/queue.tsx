import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { List } from "@/components/ui/list";
import { RefreshButton } from "@/components/ui/refresh-button";
import type { Glossary } from "@/lib/approvals/receipt";
import type { ApplicationSummary } from "@/lib/forms/application-view";
import { BulkApproval } from "./bulk-approval";
import { QueueRow } from "./queue-row";
import { Shortcuts } from "./shortcuts";
import type { FreshList, Listing } from "./use-fresh-list";
import type { Selection } from "./use-selection";

interface QueueProps extends FreshList {
  listing: Listing;
  glossary: Glossary;
  selection: Selection;
  empty: ReactNode;
}

export function Queue(props: QueueProps): ReactNode {
  const { listing, glossary, selection, rows, heldBack, isFailing } = props;
  const t = useTranslations("dashboard");
  const [everTicked, setTicked] = useState<ApplicationSummary[]>([]);
  const [batch, setBatch] = useState<ApplicationSummary[]>();

  const tickable = rows
    .map(({ application }) => application)
    .filter(({ verbs }) => listing.isOldestFirst && verbs.includes("approve"));
  const ticked = everTicked.filter(({ id }) => tickable.some((row) => row.id === id));
  const isTicked = (id: string): boolean => ticked.some((application) => application.id === id);
  const tickOf = (application: ApplicationSummary): { checked: boolean; onChange(): void } => ({
    checked: isTicked(application.id),
    onChange: () =>
      setTicked(
        isTicked(application.id)
          ? ticked.filter(({ id }) => id !== application.id)
          : [...ticked, application],
      ),
  });

  function closeBatch(wasSent: boolean): void {
    setBatch(undefined);
    if (wasSent) setTicked([]);
  }

  return (
    <>
      <div className="flex h-12 items-center gap-3 border-b pr-2 pl-4">
        {tickable.length > 0 && (
          <input
            type="checkbox"
            className="mr-1 ml-0.5 size-4.5 shrink-0"
            aria-label={t("bulk.tickAll")}
            checked={ticked.length === tickable.length}
            onChange={({ target }) => setTicked(target.checked ? tickable : [])}
          />
        )}
        <div className="flex min-w-0 grow items-center gap-2 text-muted">
          {ticked.length > 0 ? (
            <Button variant="primary" size="sm" onClick={() => setBatch(ticked)}>
              {t("bulk.open", { count: ticked.length })}
            </Button>
          ) : (
            t(listing.isOldestFirst ? "oldestFirst" : "newestFirst")
          )}
          {heldBack > 0 && <RefreshButton>{t("showNew", { count: heldBack })}</RefreshButton>}
          {isFailing && <Badge tone="warning">{t("notFresh")}</Badge>}
        </div>
        <Shortcuts move={selection.move} />
      </div>
      {rows.length === 0 ? (
        props.empty
      ) : (
        <List>
          {rows.map(({ application, isGone }) => (
            <QueueRow
              key={application.id}
              application={application}
              isGone={isGone}
              listing={listing}
              glossary={glossary}
              href={selection.pathOf(application.id)}
              isSelected={application.id === selection.selectedId}
              onSelect={() => selection.select(application.id)}
              tick={tickable.includes(application) ? tickOf(application) : undefined}
            />
          ))}
        </List>
      )}
      {batch && <BulkApproval applications={batch} glossary={glossary} onClose={closeBatch} />}
    </>
  );
}
