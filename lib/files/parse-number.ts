const DECIMAL = /^([+-]?) ?((?:\d{1,15}(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d\d?)?) ?(?:d|days?|天|日)?$/;

/**
 * A number of days, with a decimal point or comma. No such amount reaches a thousand, so a
 * separator is never one of thousands.
 */
export function parseDays(written: string): number | undefined {
  const text = written
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    // Accountants write a negative amount as (2.5) or 2.5-.
    .replace(/^\((.+)\)$|^(.+)-$/, "-$1$2");
  const [, sign, digits] = DECIMAL.exec(text) ?? [];
  return digits ? Number(sign + digits.replace(",", ".")) : undefined;
}
