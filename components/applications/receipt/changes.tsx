import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ArrowRight } from "@/components/ui/icons";
import type { EventView } from "@/lib/forms/application-view";
import { useDetailWords, type Described } from "./use-detail-words";

/** What was changed, field by field. */
export function Changes(props: Described & { changes: EventView["changes"] }): ReactNode {
  const t = useTranslations("forms.timeline");
  const words = useDetailWords(props);
  return (
    <ul className="flex flex-col gap-1">
      {props.changes.map(({ field, from, to }) => {
        const [before, after] = [from, to].map((one) => words.value(field, one) || t("blank"));
        // A paragraph, or the rows of a table, would run into what replaces them.
        const lines = `${before}${after}`.includes("\n") && "block whitespace-pre-line";
        return (
          <li key={field}>
            <span className="font-medium">{words.label(field)}</span>{" "}
            <del className={clsx("text-muted", lines)}>{before}</del>
            {!lines && <ArrowRight className="mx-1 inline size-3.5 text-muted" />}
            <span className="sr-only"> {t("changedTo")} </span>
            <ins className={clsx("no-underline", lines)}>{after}</ins>
          </li>
        );
      })}
    </ul>
  );
}
