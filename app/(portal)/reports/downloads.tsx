import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TypeFilter } from "@/components/applications/filter-fields";
import { DateField, SelectField } from "@/components/form";
import { useFormat } from "@/components/i18n/use-format";
import { Button, LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DownloadForm } from "@/components/ui/download";
import { Download } from "@/components/ui/icons";
import { Grid, Row } from "@/components/ui/layout";
import type { ExportName } from "@/lib/forms/files";
import type { IsoDate } from "@/lib/time/dates";
import { addMonths, monthOf } from "@/lib/time/months";

const MONTHS_OFFERED = 36;

interface ExportCardProps {
  what: CardName;
  actions?: ReactNode;
  children?: ReactNode;
}

/** The other export is downloaded from the page whose filters it follows. */
type CardName = Exclude<ExportName, "balances-by-person">;

function ExportCard({ what, actions, children }: ExportCardProps): ReactNode {
  const t = useTranslations("reports.exports");
  const title = t(`${what}.title`);
  return (
    <Card title={title} description={t(`${what}.description`)} actions={actions}>
      <DownloadForm
        action={`/api/v1/exports/${what}`}
        aria-label={title}
        className="flex flex-wrap items-end gap-3 *:data-field:w-48"
      >
        {children}
        <Row>
          {["xlsx", "csv"].map((format) => (
            <Button key={format} type="submit" name="format" value={format}>
              <Download />
              {t("download", { format: format.toUpperCase() })}
            </Button>
          ))}
        </Row>
      </DownloadForm>
    </Card>
  );
}

export function Downloads({ today }: { today: IsoDate }): ReactNode {
  const t = useTranslations("reports.exports");
  const format = useFormat();
  const months = Array.from({ length: MONTHS_OFFERED }, (_, back) => {
    const value = addMonths(monthOf(today), -back);
    return { value, label: format.month(value) };
  });
  const range = (
    <>
      <DateField name="from" label={t("from")} optional />
      <DateField name="to" label={t("to")} optional />
    </>
  );
  return (
    <>
      <ExportCard
        what="payroll"
        actions={<LinkButton href="/reports/payroll">{t("closeMonth")}</LinkButton>}
      >
        <SelectField name="month" label={t("month")} options={months} />
      </ExportCard>
      <Grid>
        <ExportCard what="employees" />
        <ExportCard what="balances">
          <DateField name="on" label={t("on")} defaultValue={today} />
        </ExportCard>
        <ExportCard what="applications">
          <TypeFilter labelled />
          {range}
        </ExportCard>
        <ExportCard what="attendance">{range}</ExportCard>
      </Grid>
    </>
  );
}
