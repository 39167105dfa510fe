import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { inUnit } from "@/lib/leave/days";
import type { LeavePreview } from "@/lib/leave/preview";

interface CostBarProps {
  leave?: LeavePreview;
  /** Why it would be refused. It takes the place of what would be left. */
  objection?: string;
  /** Whether the form has changed since these were worked out. */
  isPending: boolean;
  children: ReactNode;
}

function Cost({ leave, isRefused }: { leave: LeavePreview; isRefused: boolean }): ReactNode {
  const { days, unit, years } = leave;
  const t = useTranslations("forms");
  const amountOf = (figure: number): string => t("amounts.leave", inUnit(figure, unit));
  return (
    <>
      <p className="font-semibold">{t("leave.cost", { amount: amountOf(days) })}</p>
      {years.map(
        ({ from, availableAfter: left }) =>
          !isRefused &&
          left !== null && (
            <p key={from} className={clsx("text-xs", left < 0 ? "text-danger" : "text-muted")}>
              {years.length > 1
                ? t("leave.leftIn", { amount: amountOf(left), year: from.slice(0, 4) })
                : t("leave.left", { amount: amountOf(left) })}
            </p>
          ),
      )}
    </>
  );
}

/** The leave form's button, held in view with the cost beside it, above a phone's own bar. */
export function CostBar({ leave, objection, isPending, children }: CostBarProps): ReactNode {
  const t = useTranslations("forms.leave");
  return (
    <div
      data-cost-bar
      className="sticky bottom-[calc(3.5rem+env(safe-area-inset-bottom))] z-20 -mx-4 -mb-4 flex items-center justify-between gap-3 rounded-b-xl border-t bg-surface px-4 py-2.5 *:last:shrink-0 lg:bottom-0"
    >
      <div aria-busy={isPending} className="fades-while-busy min-w-0 tabular-nums">
        {leave && <Cost leave={leave} isRefused={Boolean(objection)} />}
        {objection && <p className="line-clamp-3 text-xs text-danger">{objection}</p>}
        {!leave && !objection && <p className="text-xs text-muted">{t("noCostYet")}</p>}
      </div>
      {children}
    </div>
  );
}
