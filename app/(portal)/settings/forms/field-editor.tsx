import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckboxField, SelectField, TextField } from "@/components/form";
import { Grid } from "@/components/ui/layout";
import {
  hasOptions,
  idsOf,
  newField,
  newOption,
  type DraftField,
} from "@/lib/forms/company-forms/draft";
import {
  COLUMN_TYPES,
  FIELD_TYPES,
  FORM_LIMITS,
  type FieldType,
} from "@/lib/forms/company-forms/limits";
import { joinParts } from "@/lib/i18n/format";
import { EditableList, type ItemEditorProps } from "./editable-list";
import { LocalTextFields, useNameOf } from "./local-text-fields";

type EditorProps = ItemEditorProps<DraftField>;

/** What a field and a table's column have in common. */
function Basics(props: EditorProps & { label: string; types: readonly FieldType[] }): ReactNode {
  const { item, name, change } = props;
  const t = useTranslations("builder.editor");
  return (
    <>
      <LocalTextFields
        name={`${name}.label`}
        label={props.label}
        value={item.label}
        onChange={(label) => change({ label })}
      />
      <Grid className="gap-3!">
        <SelectField
          name={`${name}.type`}
          label={t("type")}
          options={props.types.map((value) => ({ value, label: t(`types.${value}`) }))}
          value={item.type}
          onChange={(event) => change({ type: event.target.value as FieldType })}
        />
        {item.type === "money" && (
          <TextField
            name={`${name}.currency`}
            label={t("currency")}
            hint={t("currencyHint")}
            optional
            maxLength={3}
            value={item.currency}
            onChange={(event) => change({ currency: event.target.value })}
          />
        )}
      </Grid>
      <CheckboxField
        name={`${name}.required`}
        label={t("required")}
        checked={item.required}
        onChange={(event) => change({ required: event.target.checked })}
      />
      {hasOptions(item) && (
        <EditableList
          part="options"
          name={`${name}.options`}
          items={item.options}
          create={newOption}
          onChange={(options) => change({ options })}
        >
          {(option) => (
            <LocalTextFields
              name={option.name}
              label={t("options.nth", { number: option.index + 1 })}
              value={option.item.label}
              onChange={(label) => option.change({ label })}
            />
          )}
        </EditableList>
      )}
    </>
  );
}

function Columns({ item, name, change }: EditorProps): ReactNode {
  const t = useTranslations("builder.editor");
  const nameOf = useNameOf("columns");
  const amounts = item.columns.flatMap((column, index) =>
    column.type === "money" || column.type === "number"
      ? { value: column.key, label: nameOf(column, index) }
      : [],
  );
  // A table with a column of money always has a total.
  const firstMoney = item.columns.find(({ type }) => type === "money");
  const isChosen = amounts.some(({ value }) => value === item.totalKey);
  return (
    <>
      <EditableList
        part="columns"
        name={`${name}.columns`}
        items={item.columns}
        create={newField}
        onChange={(columns) => change({ columns })}
      >
        {(column) => (
          <Basics
            {...column}
            label={t("columns.nth", { number: column.index + 1 })}
            types={COLUMN_TYPES}
          />
        )}
      </EditableList>
      {amounts.length > 0 && (
        <SelectField
          name={`${name}.total`}
          label={t("total")}
          options={amounts}
          placeholder={firstMoney ? undefined : t("noTotal")}
          value={isChosen ? item.totalKey : (firstMoney?.key ?? "")}
          onChange={(event) => change({ totalKey: event.target.value })}
        />
      )}
    </>
  );
}

function Condition(props: EditorProps & { fields: DraftField[] }): ReactNode {
  const { item, index, name, change, fields } = props;
  const t = useTranslations("builder.editor");
  const [nameOfField, nameOfOption] = [useNameOf("fields"), useNameOf("options")];
  const source = fields.find(({ key }) => key === item.showWhen.key);
  // The chosen field stays on offer when it no longer suits, so that its error makes sense.
  const sources = fields.flatMap((field, position) =>
    field === source || (position < index && (hasOptions(field) || field.type === "text"))
      ? { value: field.key, label: t("dependsOn", { name: nameOfField(field, position) }) }
      : [],
  );
  if (sources.length === 0) return null;

  const answer = {
    name: `${name}.showWhen.is`,
    label: t("answer"),
    value: item.showWhen.is,
    onChange: (event: { target: { value: string } }) =>
      change({ showWhen: { ...item.showWhen, is: event.target.value } }),
  };
  return (
    <Grid className="gap-3!">
      <SelectField
        name={`${name}.showWhen.field`}
        label={t("shown")}
        placeholder={t("always")}
        options={sources}
        value={source?.key ?? ""}
        onChange={(event) => change({ showWhen: { key: event.target.value, is: "" } })}
      />
      {source && !hasOptions(source) && <TextField {...answer} maxLength={FORM_LIMITS.label} />}
      {source && hasOptions(source) && (
        <SelectField
          {...answer}
          placeholder=""
          options={source.options.map((option, position) => ({
            value: option.key,
            label: nameOfOption(option, position),
          }))}
        />
      )}
    </Grid>
  );
}

export function FieldList(props: {
  fields: DraftField[];
  onChange: (fields: DraftField[]) => void;
}): ReactNode {
  const { fields, onChange } = props;
  const t = useTranslations("builder.editor");
  const ids = idsOf(fields);
  const describe = ({ type, required, showWhen }: DraftField): string =>
    joinParts(
      t(`types.${type}`),
      required && t("required"),
      ids.has(showWhen.key) && t("conditional"),
    );

  return (
    <EditableList
      part="fields"
      name="fields"
      items={fields}
      create={newField}
      onChange={onChange}
      describe={describe}
    >
      {(editor) => {
        const { item, index, name, change } = editor;
        return (
          <>
            <Basics {...editor} label={t("label", { number: index + 1 })} types={FIELD_TYPES} />
            {item.type === "table" && <Columns {...editor} />}
            <LocalTextFields
              name={`${name}.help`}
              label={t("help")}
              optional
              maxLength={FORM_LIMITS.help}
              value={item.help}
              onChange={(help) => change({ help })}
            />
            <Condition {...editor} fields={fields} />
            <TextField
              name={`${name}.id`}
              label={t("id")}
              hint={t("idHint")}
              autoComplete="off"
              placeholder={ids.get(item.key)}
              value={item.id}
              onChange={(event) => change({ id: event.target.value })}
            />
          </>
        );
      }}
    </EditableList>
  );
}
