import clsx from "clsx";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Detail } from "@/components/approvals/detail";
import type { Listing } from "@/components/approvals/use-fresh-list";
import type { Turn } from "@/components/approvals/use-selection";
import { Workspace } from "@/components/approvals/workspace";
import { ClientMessages } from "@/components/i18n/client-messages";
import { QueryProvider } from "@/components/query-provider";
import { Card } from "@/components/ui/card";
import { DownloadButton } from "@/components/ui/download";
import { EmptyState } from "@/components/ui/empty-state";
import { Stack } from "@/components/ui/layout";
import { TextLink } from "@/components/ui/link";
import { Page } from "@/components/ui/page";
import { listApplications } from "@/lib/approvals/list";
import { readGlossary, readReceipt, type Receipt } from "@/lib/approvals/receipt";
import { hasHrRights, type Actor } from "@/lib/core/actor";
import { parseId } from "@/lib/forms/parse";
import { ifFound } from "@/lib/refusal";
import { currentToDoCount, currentViewer, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, withQuery, type SearchParams } from "@/lib/web/address";
import { Toolbar, VIEWS } from "./toolbar";

const PAGE_SIZE = 25;

export const generateMetadata = pageTitle("dashboard.title");

async function readListing(actor: Actor, query: Listing["query"]): Promise<Listing> {
  const page = await listApplications(actor, { ...query, limit: PAGE_SIZE });
  const isOldestFirst = query.view === "todo" || query.view === "waiting";
  return { query, page, isOldestFirst, limit: PAGE_SIZE, readAt: Date.now() };
}

function turnOf(actor: Actor, { application: { verbs, events } }: Receipt): Turn {
  if (verbs.includes("approve")) return "mine";
  const lastMove = events.findLast((event) => event.actor && event.kind !== "commented");
  return lastMove?.actor?.id === String(actor.id) ? "taken" : "other";
}

export default async function ApprovalsPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentViewer();
  const { id, q, type, status, applicantId, cursor, ...asked } = cleanQuery(
    await props.searchParams,
  );
  const view = VIEWS.find((each) => each === asked.view) ?? "todo";
  const query = { view, q: q?.trim() || undefined, type, status, applicantId, cursor };
  const [listing, receipt, toDoCount, glossary] = await orErrorPage(
    Promise.all([
      readListing(actor, query),
      // A step may have moved away from the reader, who should still get their list.
      id ? ifFound(() => readReceipt(actor, parseId(id))) : undefined,
      currentToDoCount(),
      readGlossary(actor),
    ]),
  );
  const t = await getTranslations();

  const isReader = (actor.readsTypes ?? []).length > 0;
  const offered = ["todo", "done", "copied", view, isReader && "all"];
  const views = VIEWS.filter((each) => hasHrRights(actor) || offered.includes(each));
  const empty =
    query.q || type || status || applicantId ? (
      <EmptyState title={t("forms.list.noMatchTitle")} description={t("forms.list.noMatchHint")} />
    ) : (
      <EmptyState
        title={t(`dashboard.empty.${view}.title`)}
        description={t(`dashboard.empty.${view}.hint`)}
      />
    );
  return (
    <Page
      width="wide"
      title={t("dashboard.title")}
      actions={
        isReader && (
          <DownloadButton
            href={withQuery("/api/v1/exports/applications", {
              ...query,
              cursor: undefined,
              format: "xlsx",
            })}
          >
            {t("approving.export")}
          </DownloadButton>
        )
      }
      description={
        applicantId && (
          <>
            {t("dashboard.onePerson")}{" "}
            <TextLink href={withQuery("/approvals", { view })}>{t("dashboard.everyone")}</TextLink>
          </>
        )
      }
    >
      <Stack className="-mt-3">
        <Stack className={clsx(id && "max-xl:hidden")}>
          <Toolbar view={view} views={views} toDoCount={toDoCount ?? 0} query={query} />
        </Stack>
        <ClientMessages
          namespaces={[
            "dashboard",
            "applications.types",
            "applications.statuses",
            "forms.amounts",
            "forms.badges",
            "forms.route",
          ]}
        >
          <QueryProvider>
            <Workspace
              key={JSON.stringify(query)}
              listing={listing}
              glossary={glossary}
              empty={empty}
              openId={id}
              turn={view === "todo" && receipt ? turnOf(actor, receipt) : "other"}
            >
              {receipt && <Detail {...receipt} />}
              {id && !receipt && (
                <Card>
                  <EmptyState
                    title={t("dashboard.missing")}
                    description={t("dashboard.chooseHint")}
                  />
                </Card>
              )}
            </Workspace>
          </QueryProvider>
        </ClientMessages>
      </Stack>
    </Page>
  );
}
