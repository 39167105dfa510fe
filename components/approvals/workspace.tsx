"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ChevronLeft, ChevronRight } from "@/components/ui/icons";
import { Pager } from "@/components/ui/pager";
import type { Glossary } from "@/lib/approvals/receipt";
import { Queue } from "./queue";
import { useFreshList, type Listing } from "./use-fresh-list";
import { useSelection, type Turn } from "./use-selection";

interface WorkspaceProps {
  listing: Listing;
  glossary: Glossary;
  empty: ReactNode;
  /** The application in the address. */
  openId?: string;
  turn: Turn;
  /**
   * The open application's detail, rendered by the server. Refreshing the list never touches it.
   */
  children: ReactNode;
}

/** Holds the detail's place while the first application of the list opens. */
function DetailSkeleton(): ReactNode {
  return (
    <Card>
      {["w-1/3", "w-1/2", "w-2/3", "w-1/2", "w-2/3"].map((width, line) => (
        <div
          key={line}
          className={clsx("h-5 rounded-md bg-line motion-safe:animate-pulse", width)}
        />
      ))}
    </Card>
  );
}

/** The list beside the detail, or on a narrow screen one of them at a time. */
export function Workspace({
  listing,
  glossary,
  empty,
  openId,
  turn,
  children,
}: WorkspaceProps): ReactNode {
  const t = useTranslations("dashboard");
  const list = useFreshList(listing);
  const ids = list.rows.map(({ application }) => application.id);
  const selection = useSelection(listing.query, ids, openId, turn);
  const hasNext = ids.length > 0 && ids.at(-1) !== openId;

  return (
    <div
      className={clsx(
        "grid grid-cols-1 items-start gap-4",
        (openId || ids.length > 0) && "xl:grid-cols-[22rem_minmax(0,1fr)]",
      )}
    >
      <div role="region" aria-label={t("list")} className={clsx(openId && "max-xl:hidden")}>
        <Card
          flush
          className="overflow-clip"
          footer={
            <Pager path="/approvals" query={listing.query} nextCursor={listing.page.nextCursor} />
          }
        >
          <Queue
            {...list}
            listing={listing}
            glossary={glossary}
            selection={selection}
            empty={empty}
          />
        </Card>
      </div>
      {openId && (
        <div className="-mx-2.5 flex justify-between xl:hidden">
          <LinkButton variant="ghost" size="sm" href={selection.pathOf()}>
            <ChevronLeft />
            {t("back")}
          </LinkButton>
          {hasNext && (
            <Button variant="ghost" size="sm" onClick={() => selection.move(1)}>
              {t("keys.next")}
              <ChevronRight />
            </Button>
          )}
        </div>
      )}
      {/* While the next application loads, a click must land on neither the old nor the new. */}
      <section
        key={openId}
        aria-label={t("detail")}
        inert={selection.isLoading}
        className={clsx(
          "flex min-w-0 flex-col gap-4 empty:hidden",
          "inert:opacity-60 inert:transition-opacity inert:delay-150",
          !openId && "max-xl:hidden",
        )}
      >
        {children}
        {!openId && selection.isLoading && <DetailSkeleton />}
      </section>
    </div>
  );
}
