import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton, DateField, Form, FormActions, SubmitButton } from "@/components/form";
import { PersonPicker } from "@/components/people/person-picker";
import { Avatar } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { ArrowLeftRight } from "@/components/ui/icons";
import { Grid } from "@/components/ui/layout";
import { List, ListItem } from "@/components/ui/list";
import { Page } from "@/components/ui/page";
import { listStandIns } from "@/lib/approvals/stand-ins";
import type { StandInView } from "@/lib/forms/stand-in";
import { formatsFor } from "@/lib/i18n/format";
import { dateIn } from "@/lib/time/zones";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { addStandIn, deleteStandIn } from "./actions";

export const generateMetadata = pageTitle("standIns.title");

export default async function StandInsPage(): Promise<ReactNode> {
  const actor = await currentActor();
  const delegations = await orErrorPage(listStandIns(actor));
  const t = await getTranslations("standIns");
  const common = await getTranslations("common");
  const today = dateIn(actor.timeZone, new Date());
  const mine = delegations.filter(({ approverId }) => approverId === String(actor.id));
  const theirs = delegations.filter(({ standInId }) => standInId === String(actor.id));

  const row = (delegation: StandInView, name: string, action?: ReactNode): ReactNode => (
    <ListItem
      key={delegation.id}
      leading={<Avatar name={name} />}
      title={name}
      description={formatsFor(actor).range(delegation.from, delegation.to)}
      trailing={
        <>
          {delegation.from <= today && <Badge tone="success">{t("now")}</Badge>}
          {action}
        </>
      }
    />
  );
  const removeButton = ({ id, standIn }: StandInView): ReactNode => (
    <ActionButton
      action={deleteStandIn}
      values={{ id }}
      size="sm"
      aria-label={t("remove", standIn)}
    >
      {common("remove")}
    </ActionButton>
  );

  return (
    <Page width="narrow" title={t("title")} description={t("description")}>
      {theirs.length > 0 && (
        <Card
          flush
          title={t("theirs")}
          actions={
            <LinkButton size="sm" href="/approvals">
              {t("openApprovals")}
            </LinkButton>
          }
        >
          <List>{theirs.map((delegation) => row(delegation, delegation.approver.name))}</List>
        </Card>
      )}
      <Card flush title={t("mine")}>
        {mine.length === 0 ? (
          <EmptyState icon={ArrowLeftRight} title={t("none")} description={t("noneHint")} />
        ) : (
          <List>
            {mine.map((delegation) =>
              row(delegation, delegation.standIn.name, removeButton(delegation)),
            )}
          </List>
        )}
      </Card>
      <Card title={t("name")}>
        <Form action={addStandIn} resetOnSuccess>
          <PersonPicker name="standInId" label={t("who")} exclude={[String(actor.id)]} />
          <Grid>
            <DateField name="from" label={t("from")} defaultValue={today} />
            <DateField name="to" label={t("to")} />
          </Grid>
          <FormActions>
            <SubmitButton>{t("name")}</SubmitButton>
          </FormActions>
        </Form>
      </Card>
    </Page>
  );
}
