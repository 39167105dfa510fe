import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField } from "@/components/form";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Grid, Row } from "@/components/ui/layout";
import type { ImportReport } from "@/lib/forms/files";
import { DATE_ORDERS } from "@/lib/time/dates";
import { forSheet, type Choices } from "./choices";

const ENCODINGS = [
  "UTF-8",
  "GB18030",
  "Windows-1252",
  "Windows-1250",
  "Windows-1251",
  "Macintosh",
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
  const options = ENCODINGS.map((label) => ({ value: label.toLowerCase(), label }));
  const chosen = choices.encoding;
  if (chosen && !options.some(({ value }) => value === chosen)) {
    options.push({ value: chosen, label: chosen });
  }
  return (
    <SelectField
      name="encoding"
      label={t("encoding")}
      placeholder={t("automatic")}
      options={options}
      value={choices.encoding ?? ""}
      onChange={({ target }) => choose({ encoding: target.value })}
    />
  );
}

/** What the file has and the import does not read. A sheet that fits is one click away. */
export function Unread({ report: { source }, choose }: Omit<SettingsProps, "choices">): ReactNode {
  const t = useTranslations("imports.page");
  const { ignored, unreadSheets } = source;
  if (ignored.length + unreadSheets.length === 0) return null;
  const fitting = unreadSheets.filter(({ fits }) => fits);
  const sheets = unreadSheets.map(({ name }) => name).join(", ");
  const actions = fitting.map(({ name }) => (
    <Button key={name} size="sm" onClick={() => choose(forSheet(name))}>
      {t("readSheet", { name })}
    </Button>
  ));
  return (
    <Alert tone={fitting.length > 0 ? "warning" : "info"} actions={fitting.length > 0 && actions}>
      {sheets && <p>{t("unreadSheets", { sheet: source.sheet ?? "", sheets })}</p>}
      {ignored.length > 0 && <p>{t("unreadColumns", { columns: ignored.join(", ") })}</p>}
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
  const { format, sheet, sheets, columns, headings } = report.source;
  const lacksColumn = report.problems.some(({ asked, excerpt }) => !asked && excerpt === null);
  const t = useTranslations("files");
  if (format === "ics") return null;
  return (
    <Card title={t("page.reading")}>
      <Row>
        {columns.map(
          ({ field, label, number }) =>
            number && (
              <span key={field} className="min-w-0 rounded-md bg-subtle px-2 py-1">
                <span className="text-muted">
                  {headings[number - 1] || t("page.untitled", { number })} →{" "}
                </span>
                {label}
              </span>
            ),
        )}
      </Row>
      {sheets.length > 1 && (
        <SelectField
          name="sheet"
          label={t("page.sheet")}
          className="sm:max-w-64"
          options={sheets.map((name) => ({ value: name, label: name }))}
          value={choices.sheet || (sheet ?? "")}
          onChange={({ target }) => choose(forSheet(target.value))}
        />
      )}
      <Disclosure summary={t("page.adjust")} open={lacksColumn}>
        <Grid columns={4}>
          <ColumnFields {...props} />
          <SelectField
            name="dateOrder"
            label={t("page.dateOrder")}
            placeholder={t("page.automatic")}
            options={DATE_ORDERS.map((order) => ({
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
