// CSV cannot say that a cell is text. Excel runs `=…` as a formula, drops the zeros of 007 and
// rounds an ID number. A leading apostrophe stops all three, and the import takes it off again.
const MISREAD = /^'*(?:[=+\-@\t\r\n＝＋－＠]|\d[\d.,:/eE+-]*$)/;
/** How other systems keep digits as text. */
const TEXT_FORMULA = /^="([^"]*)"$/;

export function guardText(text: string): string {
  return MISREAD.test(text) ? `'${text}` : text;
}

export function unguardText(text: string): string {
  if (text.startsWith("'") && MISREAD.test(text)) return text.slice(1);
  return TEXT_FORMULA.exec(text)?.[1] ?? text;
}
