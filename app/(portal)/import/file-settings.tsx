import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField } from "@/components/form";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Grid, Row } from "@/components/ui/layout";
import type { ImportReport } from "@/lib/forms/files";
import { formatDate } from "@/lib/i18n/format";
import type { Choices } from "./send-file";

const ENCODINGS = [
  "UTF-8",
  "GB18030",
  "Windows-1252",
  "Windows-1250",
  "Windows-1251",
  "Big5",
  "Shift_JIS",
  "EUC-KR",
];

interface ChoiceProps {
  choices: Choices;
  choose(choices: Choices): void;
}

type SettingsProps = ChoiceProps & { report: ImportReport };

export function EncodingField({ choices, choose }: ChoiceProps): ReactNode {
  const t = useTranslations("files.page");
  return (
    <SelectField
      name="encoding"
      label={t("encoding")}
      placeholder={t("automatic")}
      options={ENCODINGS.map((label) => ({ value: label.toLowerCase(), label }))}
      value={choices.encoding ?? ""}
      onChange={({ target }) => choose({ encoding: target.value })}
    />
  );
}

export function DateQuestion({ report: { dateQuestion }, choose }: SettingsProps): ReactNode {
  const t = useTranslations("files");
  const locale = useLocale();
  if (!dateQuestion) return null;
  const { column, value, readings } = dateQuestion;
  const answers = readings.map(({ order, date }) => (
    <Button key={order} onClick={() => choose({ dateOrder: order })}>
      {t("page.readAs", { date: formatDate(locale, date), order: t(`orders.${order}`) })}
    </Button>
  ));
  return (
    <Alert
      role="alert"
      tone="warning"
      title={t("page.question", { column, value })}
      actions={answers}
    >
      {t("page.questionHint")}
    </Alert>
  );
}

function ColumnFields({ report: { source }, choices, choose }: SettingsProps): ReactNode {
  const t = useTranslations("files.page");
  const options = source.headings.map((heading, index) => ({
    value: String(index + 1),
    label: heading || t("untitled", { number: index + 1 }),
  }));
  return source.columns.map(({ field, label, number }) => (
    <SelectField
      key={field}
      name={field}
      label={label}
      placeholder={t("noColumn")}
      options={options}
      value={choices.columns?.[field] ?? number ?? ""}
      onChange={({ target }) => choose({ columns: { ...choices.columns, [field]: target.value } })}
    />
  ));
}

export function FileSettings(props: SettingsProps): ReactNode {
  const { report, choices, choose } = props;
  const { format, sheet, sheets, columns, headings, ignored } = report.source;
  const t = useTranslations("files");
  if (format === "ics") return null;
  return (
    <Card title={t("page.reading")}>
      <Row>
        {columns.map(
          ({ field, label, number }) =>
            number && (
              <span key={field} className="min-w-0 rounded-md bg-subtle px-2 py-1">
                <span className="text-muted">{headings[number - 1]} → </span>
                {label}
              </span>
            ),
        )}
      </Row>
      {ignored.length > 0 && (
        <p className="text-muted">{t("page.ignored", { headings: ignored.join(", ") })}</p>
      )}
      {sheets.length > 1 && (
        <SelectField
          name="sheet"
          label={t("page.sheet")}
          className="sm:max-w-64"
          options={sheets.map((name) => ({ value: name, label: name }))}
          value={choices.sheet || (sheet ?? "")}
          onChange={({ target }) => choose({ sheet: target.value, columns: {} })}
        />
      )}
      <Disclosure summary={t("page.adjust")}>
        <Grid columns={4}>
          <ColumnFields {...props} />
          <SelectField
            name="dateOrder"
            label={t("page.dateOrder")}
            placeholder={t("page.automatic")}
            options={(["dmy", "mdy", "ymd"] as const).map((order) => ({
              value: order,
              label: t(`orders.${order}`),
            }))}
            value={choices.dateOrder ?? ""}
            onChange={({ target }) => choose({ dateOrder: target.value })}
          />
          {format === "csv" && <EncodingField choices={choices} choose={choose} />}
        </Grid>
      </Disclosure>
    </Card>
  );
}
