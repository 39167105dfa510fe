import { useLocale, useTimeZone } from "next-intl";
import { formatsFor, type Formats } from "@/lib/i18n/format";

/** Dates as the reader writes them. In an async component use `formatsFor(actor)`. */
export function useFormat(): Formats {
  return formatsFor({ locale: useLocale(), timeZone: useTimeZone() ?? "UTC" });
}
