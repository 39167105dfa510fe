const LETTERS = 26;
const CODE_OF_A = 65;

/** 0 is A, 26 is AA. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(CODE_OF_A + (index % LETTERS));
  return index < LETTERS ? last : columnLetters(Math.floor(index / LETTERS) - 1) + last;
}

/** `C7` is column 2 of row 7. */
export function parseReference(reference: string): { column: number; row: number } {
  const [, letters = "A", digits] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  let column = 0;
  for (const letter of letters) column = column * LETTERS + letter.charCodeAt(0) - CODE_OF_A + 1;
  return { column: column - 1, row: Number(digits) };
}
