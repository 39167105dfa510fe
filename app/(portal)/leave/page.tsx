import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DateField } from "@/components/form";
import { OpeningBalanceDialog } from "@/components/leave/opening-balance-dialog";
import { PersonPicker } from "@/components/people/person-picker";
import { Alert } from "@/components/ui/alert";
import { LinkButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar } from "@/components/ui/filter-bar";
import { TreePalm } from "@/components/ui/icons";
import { Page } from "@/components/ui/page";
import { Tabs } from "@/components/ui/tabs";
import { hasHrRights } from "@/lib/core/actor";
import { idString, isoDate } from "@/lib/forms/fields";
import { seesOthersBalances } from "@/lib/leave/balance-table";
import { listBalances } from "@/lib/leave/balances";
import { inUnit } from "@/lib/leave/days";
import { readStatement } from "@/lib/leave/statement";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { cleanQuery, withQuery, type SearchParams } from "@/lib/web/address";
import { AdjustDialog } from "./adjust-dialog";
import { StatementView } from "./statement-view";

export const generateMetadata = pageTitle("leave.statement.title");

export default async function LeavePage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const t = await getTranslations("leave.statement");
  const asked = cleanQuery(await props.searchParams);
  const on = isoDate.safeParse(asked.on).data;
  const person = idString.safeParse(asked.person).data;
  const personId = person ? BigInt(person) : actor.id;

  const balances = await orErrorPage(listBalances(actor, personId, on));
  const { leaveType } =
    balances.find((balance) => balance.leaveType === asked.type) ?? balances[0] ?? {};
  if (!leaveType) {
    return (
      <Page title={t("title")}>
        <EmptyState icon={TreePalm} title={t("noTypes")} description={t("noTypesHint")} />
      </Page>
    );
  }

  const statement = await orErrorPage(readStatement(actor, personId, { leaveType, on }));
  const { name, id } = statement.person;
  const isOwn = personId === actor.id;
  const mayPick = hasHrRights(actor);
  const tabs = balances.map((balance) => ({
    href: withQuery("/leave", { person, type: balance.leaveType, on }),
    label: balance.name,
    current: balance.leaveType === leaveType,
    count:
      balance.available === null ? undefined : t("tab", inUnit(balance.available, balance.unit)),
  }));
  const balancesText = await getTranslations("balances");
  const everyone = (await orErrorPage(seesOthersBalances(actor))) && (
    <LinkButton href={withQuery("/balances", { type: leaveType })}>
      {balancesText(mayPick ? "title" : "teamTitle")}
    </LinkButton>
  );
  const type = { code: leaveType, name: statement.balance.name, unit: statement.balance.unit };
  const request = (
    <LinkButton variant="primary" href="/applications/new/leave">
      {t("request")}
    </LinkButton>
  );
  return (
    <Page
      title={isOwn ? t("title") : t("titleOf", { name })}
      description={t("description")}
      back={isOwn ? undefined : { href: `/people/${id}`, label: name }}
      actions={
        <>
          {everyone}
          {statement.mayAdjust && (
            <OpeningBalanceDialog personId={id} types={[type]} date={statement.on} />
          )}
          {statement.mayAdjust && <AdjustDialog {...statement} />}
          {isOwn && request}
        </>
      }
    >
      <Tabs label={t("types")} tabs={tabs} />
      {asked.person && !person && <Alert tone="warning">{t("badPerson")}</Alert>}
      {asked.on && !on && <Alert tone="warning">{t("badDate")}</Alert>}
      <StatementView statement={statement} locale={actor.locale}>
        <FilterBar path="/leave" keep={{ type: leaveType, ...(!mayPick && { person }) }}>
          {mayPick && (
            <PersonPicker name="person" label={t("person")} defaultValue={statement.person} />
          )}
          <DateField name="on" label={t("on")} defaultValue={statement.on} />
        </FilterBar>
      </StatementView>
    </Page>
  );
}
