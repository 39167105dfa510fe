import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Grid } from "@/components/ui/layout";
import { Link } from "@/components/ui/link";
import { Meter } from "@/components/ui/meter";
import { Stat } from "@/components/ui/stat";
import type { Actor } from "@/lib/core/actor";
import { daysTaken, type BalanceView } from "@/lib/forms/leave-balances";
import { formatDate } from "@/lib/i18n/format";
import { listBalances } from "@/lib/leave/balances";
import { inUnit } from "@/lib/leave/days";
import { orErrorPage } from "@/lib/web";
import { withQuery } from "@/lib/web/address";

async function BalanceCard(props: {
  actor: Actor;
  balance: BalanceView;
  href: string;
}): Promise<ReactNode> {
  const t = await getTranslations("leave.cards");
  const { name, unit, available, pending, expiring } = props.balance;
  const used = daysTaken(props.balance);
  const figure = inUnit(available ?? used, unit);
  const hint = [
    available !== null && t("used", inUnit(used, unit)),
    pending > 0 && t("pending", inUnit(pending, unit)),
    expiring &&
      t("expiring", {
        ...inUnit(expiring.days, unit),
        date: formatDate(props.actor.locale, expiring.after),
      }),
  ];
  return (
    <div className="relative grid min-w-0">
      <Stat
        label={
          <Link href={props.href} className="covering-link hover:text-ink">
            {name}
          </Link>
        }
        value={t("figure", figure)}
        unit={t(available === null ? "taken" : "left", figure)}
        hint={hint.filter(Boolean).join(" · ")}
      >
        {available !== null && (
          <Meter
            label={name}
            value={available}
            reserved={pending}
            max={available + used + pending}
          />
        )}
      </Stat>
    </div>
  );
}

/** The actor's balances today, each leading to its statement. */
export async function BalanceCards({ actor }: { actor: Actor }): Promise<ReactNode> {
  const balances = await orErrorPage(listBalances(actor, actor.id));
  // A type with nothing left and nothing taken is only noise.
  const shown = balances.filter((each) => each.available || daysTaken(each) || each.pending);
  if (shown.length === 0) return null;
  return (
    <Grid columns={4}>
      {shown.map((balance) => (
        <BalanceCard
          key={balance.leaveType}
          actor={actor}
          balance={balance}
          href={withQuery("/leave", { type: balance.leaveType })}
        />
      ))}
    </Grid>
  );
}
