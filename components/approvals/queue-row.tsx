import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { StatusBadge } from "@/components/applications/status-badge";
import { useNameList } from "@/components/applications/use-name-list";
import { useSummaryLine } from "@/components/applications/use-summary-line";
import { Avatar } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import type { Glossary } from "@/lib/approvals/receipt";
import { MS_PER_DAY } from "@/lib/time/durations";
import type { Listing, ListRow } from "./use-fresh-list";

interface QueueRowProps extends ListRow {
  listing: Listing;
  glossary: Glossary;
  href: string;
  isSelected: boolean;
  onSelect(): void;
  /** Left out where the row cannot be approved with others. */
  tick?: { checked: boolean; onChange(): void };
}

function Marker({ application, isGone, listing }: QueueRowProps): ReactNode {
  const t = useTranslations("dashboard");
  const { waitingSince } = application;
  if (isGone) return <Badge>{t("gone")}</Badge>;
  if (!listing.isOldestFirst || !waitingSince) return <StatusBadge application={application} />;
  const days = Math.max(0, Math.floor((listing.readAt - Date.parse(waitingSince)) / MS_PER_DAY));
  return <span className="shrink-0 text-xs text-muted">{t("waited", { days })}</span>;
}

export function QueueRow(props: QueueRowProps): ReactNode {
  const { application, listing, isGone, isSelected, tick } = props;
  const { id, applicant, status, standingInFor, waitingFor } = application;
  const t = useTranslations("dashboard");
  const { title, when } = useSummaryLine(props.glossary)(application);
  const names = useNameList();

  return (
    <li
      className={clsx(
        "relative flex gap-3 border-l-2 py-3 pr-4 pl-3.5",
        isSelected
          ? "border-l-accent bg-accent-soft/60"
          : "border-l-transparent hover:bg-subtle/60",
        isGone && "text-muted",
      )}
    >
      {tick ? (
        <label className="relative z-10 -my-3 -mr-2 -ml-3.5 flex w-11.5 shrink-0 cursor-pointer justify-center pt-3.5 pl-1">
          <input
            type="checkbox"
            className="size-4.5"
            aria-label={t("bulk.tick", { id, name: applicant.name })}
            data-shortcut={isSelected ? "tick" : undefined}
            {...tick}
          />
        </label>
      ) : (
        <Avatar name={applicant.name} size="sm" />
      )}
      <div className="min-w-0 grow">
        <div className="flex items-center justify-between gap-2">
          <Link
            href={props.href}
            aria-current={isSelected || undefined}
            onNavigate={(event) => {
              event.preventDefault();
              props.onSelect();
            }}
            className="truncate font-medium outline-none covering-link after:-outline-offset-2 after:outline-accent focus-visible:after:outline-2"
          >
            {applicant.name}
            <span className="sr-only">, {title}</span>
          </Link>
          <Marker {...props} />
        </div>
        <p className="truncate">{title}</p>
        <p className="line-clamp-2 text-[0.8125rem] text-muted">{when}</p>
        <div className="mt-1 flex flex-wrap gap-1 empty:hidden">
          {status === "approved" && listing.isOldestFirst && (
            <StatusBadge application={application} />
          )}
          {standingInFor && <Badge>{t("for", { name: standingInFor.name })}</Badge>}
          {listing.query.view === "waiting" && (
            <Badge>{t("with", { names: names(waitingFor) })}</Badge>
          )}
        </div>
      </div>
    </li>
  );
}
