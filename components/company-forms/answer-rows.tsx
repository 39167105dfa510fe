import { useTranslations } from "next-intl";
import { useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { Field, HiddenField, type FieldProps } from "@/components/form";
import { Button } from "@/components/ui/button";
import { Plus, X } from "@/components/ui/icons";
import type { FormField } from "@/lib/forms/company-forms/definition";
import { rowsIn, type Answers } from "@/lib/forms/company-forms/fields";
import { FORM_LIMITS } from "@/lib/forms/company-forms/limits";
import type { Locale } from "@/lib/i18n/locales";
import { AnswerControl, labelOf } from "./answer-control";
import { useAnswerWords } from "./use-answer-words";

interface AnswerRowsProps extends FieldProps {
  field: FormField;
  locale: Locale;
  /** The rows as they are typed now. */
  answer: unknown;
  onRowsChange: () => void;
}

/** A table to fill in: rows that can be added and removed, and their running total. */
export function AnswerRows(props: AnswerRowsProps): ReactNode {
  const { field, locale, answer, onRowsChange, ...frame } = props;
  const t = useTranslations("companyForms.answers");
  const total = useAnswerWords().total(field, answer);
  const list = useRef<HTMLDivElement>(null);
  const [rows, setRows] = useState(() => {
    const given = rowsIn(answer);
    return (given.length > 0 ? given : [{}]).map((cells: Answers, key) => ({ key, cells }));
  });
  const blankRow = { key: Math.max(...rows.map(({ key }) => key)) + 1, cells: {} };
  const isFull = rows.length >= FORM_LIMITS.rows;

  function change(next: typeof rows, focusedIndex: number): void {
    flushSync(() => setRows(next.length > 0 ? next : [blankRow]));
    const row = list.current?.children[focusedIndex] ?? list.current?.lastElementChild;
    row?.querySelector<HTMLElement>(".control")?.focus();
    onRowsChange();
  }

  return (
    <Field {...frame} layout="group">
      {({ id }) => (
        <div id={id} className="rounded-lg border">
          <div ref={list}>
            {rows.map(({ key, cells }, index) => (
              <div key={key} className="flex items-start gap-1 border-b p-3 pr-1.5">
                {/* A blank row is sent too, unless it is last, so that errors find their rows. */}
                {index < rows.length - 1 && (
                  <HiddenField name={`${frame.name}.${index}`} value={{}} />
                )}
                <div className="grid min-w-0 grow grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))] gap-3">
                  {field.columns?.map((column) => (
                    <div key={`${column.id} ${column.type}`} className="min-w-0">
                      <p aria-hidden className="mb-1 truncate text-[0.8125rem] text-muted">
                        {labelOf(locale, column)}
                      </p>
                      <AnswerControl
                        name={`${frame.name}.${index}.${column.id}`}
                        label={t("cell", { column: labelOf(locale, column), number: index + 1 })}
                        hideLabel
                        optional={!column.required}
                        field={column}
                        locale={locale}
                        answer={cells[column.id]}
                      />
                    </div>
                  ))}
                </div>
                <Button
                  variant="ghost"
                  size="icon"
                  className="mt-6"
                  aria-label={t("removeRow", { number: index + 1 })}
                  onClick={() => change(rows.toSpliced(index, 1), index)}
                >
                  <X />
                </Button>
              </div>
            ))}
          </div>
          <div className="flex flex-wrap items-center justify-between gap-2 px-3 py-2">
            <Button
              size="sm"
              disabled={isFull}
              onClick={() => change([...rows, blankRow], rows.length)}
            >
              <Plus />
              {isFull ? t("full", { maximum: FORM_LIMITS.rows }) : t("addRow")}
            </Button>
            {total && (
              <output className="font-semibold tabular-nums">{t("total", { total })}</output>
            )}
          </div>
        </div>
      )}
    </Field>
  );
}
