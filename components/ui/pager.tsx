import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { withQuery, type SearchParams } from "@/lib/web/address";
import { LinkButton } from "./button";
import { ChevronRight, ChevronsLeft } from "./icons";

interface PagerProps {
  path: string;
  /** The page's current query, with its `cursor` if it has one. Filters are kept. */
  query: SearchParams;
  nextCursor: string | null;
}

/** Renders nothing when everything fits on one page. */
export function Pager({ path, query, nextCursor }: PagerProps): ReactNode {
  const t = useTranslations("common.pager");
  if (!query.cursor && !nextCursor) return null;
  return (
    <nav aria-label={t("label")} className="flex gap-2">
      {query.cursor && (
        <LinkButton size="sm" href={withQuery(path, { ...query, cursor: undefined })}>
          <ChevronsLeft />
          {t("first")}
        </LinkButton>
      )}
      {nextCursor && (
        <LinkButton
          size="sm"
          className="ml-auto"
          href={withQuery(path, { ...query, cursor: nextCursor })}
        >
          {t("next")}
          <ChevronRight />
        </LinkButton>
      )}
    </nav>
  );
}
