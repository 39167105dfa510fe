import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import {
  ActionButton,
  DateField,
  Form,
  FormActions,
  HiddenField,
  NumberField,
  SelectField,
  SubmitButton,
} from "@/components/form";
import { useFormat } from "@/components/i18n/use-format";
import { Card } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { CalendarX } from "@/components/ui/icons";
import { Grid } from "@/components/ui/layout";
import { Page } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { listAbsenceLimits } from "@/lib/absences/limits";
import type { AbsenceLimitView } from "@/lib/forms/absence-limits";
import { listDepartments } from "@/lib/organisation/manage-departments";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { add, remove } from "./actions";

export const generateMetadata = pageTitle("limits.title");

function LimitForm(props: { departments: string[]; isBlackout?: boolean }): ReactNode {
  const { departments, isBlackout } = props;
  const t = useTranslations("limits");
  const options = departments.map((name) => ({ value: name, label: name }));
  return (
    <Form action={add}>
      <SelectField
        name="department"
        label={t("department")}
        options={isBlackout ? [{ value: "", label: t("wholeCompany") }, ...options] : options}
      />
      {isBlackout ? (
        <HiddenField name="maxAway" value={0} />
      ) : (
        <NumberField name="maxAway" label={t("maxAway")} hint={t("maxAwayHint")} />
      )}
      <Grid>
        <DateField name="from" label={t("from")} optional={!isBlackout} />
        <DateField name="to" label={t("to")} optional={!isBlackout} />
      </Grid>
      <FormActions>
        <SubmitButton>{t("save")}</SubmitButton>
      </FormActions>
    </Form>
  );
}

function Dates({ from, to }: Pick<AbsenceLimitView, "from" | "to">): ReactNode {
  const t = useTranslations("limits");
  const format = useFormat();
  if (from && to) return format.range(from, to);
  if (from) return t("since", { date: format.date(from) });
  return to ? t("until", { date: format.date(to) }) : t("always");
}

export default async function AbsenceLimitsPage(): Promise<ReactNode> {
  const actor = await currentActor();
  const limits = await orErrorPage(listAbsenceLimits(actor));
  const departments = (await orErrorPage(listDepartments(actor))).map(({ name }) => name);
  const t = await getTranslations("limits");
  return (
    <Page
      title={t("title")}
      description={t("description", { departments: departments.length })}
      actions={
        <>
          <Dialog trigger={t("addBlackout")} title={t("addBlackout")}>
            <LimitForm departments={departments} isBlackout />
          </Dialog>
          {departments.length > 0 && (
            <Dialog variant="primary" trigger={t("addLimit")} title={t("addLimit")}>
              <LimitForm departments={departments} />
            </Dialog>
          )}
        </>
      }
    >
      <Card flush>
        <Table
          caption={t("title")}
          rows={limits}
          rowKey={({ id }) => id}
          empty={<EmptyState icon={CalendarX} title={t("none")} description={t("noneHint")} />}
          columns={[
            { header: t("department"), cell: ({ department }) => department ?? t("wholeCompany") },
            { header: t("rule"), cell: ({ maxAway }) => t("atMost", { maxAway }) },
            { header: t("dates"), cell: ({ from, to }) => <Dates from={from} to={to} /> },
            {
              header: t("actions"),
              actions: true,
              cell: ({ id }) => (
                <ActionButton size="sm" variant="danger" action={remove.bind(null, id)}>
                  {t("remove")}
                </ActionButton>
              ),
            },
          ]}
        />
      </Card>
    </Page>
  );
}
