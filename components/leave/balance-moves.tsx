"use client";

import { useTranslations } from "next-intl";
import { useRef, type ReactNode } from "react";
import type { FormAction } from "@/components/form";
import { useFormPreview } from "@/components/form/use-form-preview";
import { useFormat } from "@/components/i18n/use-format";
import type { BalanceMove, ChangePreview } from "@/lib/forms/leave-terms";
import { inUnit } from "@/lib/leave/days";

function Move({ move }: { move: BalanceMove }): ReactNode {
  const t = useTranslations("terms.moves");
  const format = useFormat();
  const figure = (days: number | null): string =>
    days === null ? t("noBalance") : t("amount", inUnit(days, move.unit));
  return (
    <li className="flex flex-wrap justify-between gap-x-4">
      <span className="text-muted">
        {t("year", { name: move.name, end: format.date(move.to) })}
      </span>
      <span className="tabular-nums">
        {t("change", { before: figure(move.before), after: figure(move.after) })}
      </span>
      {move.after !== null && move.after < 0 && (
        <strong className="w-full font-medium text-danger">
          {t("overdrawn", { amount: figure(-move.after) })}
        </strong>
      )}
    </li>
  );
}

function People({ count, people }: ChangePreview): ReactNode {
  const t = useTranslations("terms.moves");
  return (
    <ul
      tabIndex={0}
      aria-label={t("list")}
      className="mt-2 flex max-h-64 flex-col gap-2 overflow-y-auto"
    >
      {people.map(({ id, name, balances }) => (
        <li key={id}>
          <span className="font-medium">{name}</span>
          <ul>
            {balances.map((move) => (
              <Move key={`${move.leaveType} ${move.from}`} move={move} />
            ))}
          </ul>
        </li>
      ))}
      {count > people.length && <li>{t("more", { count: count - people.length })}</li>}
    </ul>
  );
}

/** Whose balances the form around it would move, from what to what. It follows each change. */
export function BalanceMoves({ action }: { action: FormAction<ChangePreview> }): ReactNode {
  const t = useTranslations("terms.moves");
  const frame = useRef<HTMLDivElement>(null);
  const { result } = useFormPreview(frame, action);
  const preview = result?.ok ? result.data : undefined;
  const waiting = result ? "unfinished" : "working";
  return (
    <div ref={frame} className="rounded-lg bg-subtle p-3">
      <p aria-live="polite" className={preview?.count ? "font-medium" : "text-muted"}>
        {preview ? t("count", { count: preview.count }) : t(waiting)}
      </p>
      {preview && preview.count > 0 && <People {...preview} />}
    </div>
  );
}
