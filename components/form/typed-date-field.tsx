"use client";

import { useLocale, useTranslations } from "next-intl";
import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
} from "react";
import { useFormat } from "@/components/i18n/use-format";
import { useBrowserValue } from "@/components/use-browser-value";
import { dateOrderOf, readTypedDate, writeTypedDate } from "@/lib/i18n/typed-dates";
import { isSupportedDate, type DateOrder } from "@/lib/time/dates";
import type { FieldProps } from "./field";
import { TextField } from "./inputs";

interface TypedDateProps extends Omit<FieldProps, "hint"> {
  /** `YYYY-MM-DD`, or the text as it was typed while that is no date. */
  value: string;
  onChange: (value: string) => void;
}

/**
 * A date beside a calendar of ours. A `DateField` would bring a second calendar, follow the
 * browser's language instead of the reader's, and refuse typing on a phone. Sends `YYYY-MM-DD`.
 */
export function TypedDateField({ value, onChange, ...field }: TypedDateProps): ReactNode {
  const t = useTranslations("common.form");
  const format = useFormat();
  const locale = useLocale();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<{ text: string; value: string }>();
  const readersOrder = (): DateOrder => dateOrderOf(locale, navigator.language);
  // The server does not know the browser's region, so it writes the order that nobody misreads.
  const order = useBrowserValue(readersOrder, "ymd");

  function take(text: string): void {
    const meant = readTypedDate(text, readersOrder()) ?? text;
    setTyped({ text, value: meant });
    onChange(meant);
  }

  // What was typed before the page's script arrived would otherwise be lost.
  const takeEarlyText = useEffectEvent(() => {
    const element = input.current;
    if (element && element.value !== element.defaultValue) take(element.value);
  });
  useLayoutEffect(() => takeEarlyText(), []);

  useEffect(() => {
    const form = input.current?.form;
    const sendValue = ({ formData }: FormDataEvent): void => formData.set(field.name, value);
    form?.addEventListener("formdata", sendValue);
    return () => form?.removeEventListener("formdata", sendValue);
  }, [field.name, value]);

  const isDate = isSupportedDate(value);
  const written = isDate ? writeTypedDate(value, order) : value;
  return (
    <TextField
      {...field}
      ref={input}
      autoComplete="off"
      // Said back in words, so that a day and a month in the wrong order are noticed.
      hint={
        isDate
          ? t("dateInWords", {
              date: format.date(value),
              weekday: format.date(value, { weekday: "short" }),
            })
          : t(`dateOrders.${order}`)
      }
      value={typed?.value === value ? typed.text : written}
      onChange={(event) => take(event.target.value)}
    />
  );
}
