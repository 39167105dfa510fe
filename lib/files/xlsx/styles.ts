import type { Archive } from "./archive";

/** Only its number format says that a number is a date. */
export type NumberKind = "number" | "date" | "time";

// ECMA-376, 18.8.30: the built-in formats, with those of Chinese, Japanese and Korean Excel.
const DATE_FORMATS = new Set([14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58]);
const TIME_FORMATS = new Set([18, 19, 20, 21, 22, 32, 33, 34, 35, 45, 46, 47, 55, 56]);
const MAX_FORMAT_LENGTH = 255;

function kindOfFormat(id: number, code: string | undefined): NumberKind {
  if (code === undefined) {
    return DATE_FORMATS.has(id) ? "date" : TIME_FORMATS.has(id) ? "time" : "number";
  }
  // Quoted text, escaped letters, colours and locales are not part of the pattern.
  const pattern = code.slice(0, MAX_FORMAT_LENGTH).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, "");
  if (/[hs]|:mm/i.test(pattern)) return "time";
  return /[ymd]/i.test(pattern) ? "date" : "number";
}

/** What a number means in each cell style, by the style's index. */
export async function readNumberKinds(archive: Archive, path: string): Promise<NumberKind[]> {
  const codes = new Map<number, string | undefined>();
  const kinds: NumberKind[] = [];
  let section = "";
  await archive.visit(path, {
    open(name, attributes) {
      const id = Number(attributes.numFmtId ?? 0);
      if (name === "numFmts" || name === "cellXfs") section = name;
      if (name === "numFmt" && section === "numFmts") codes.set(id, attributes.formatCode);
      if (name === "xf" && section === "cellXfs") kinds.push(kindOfFormat(id, codes.get(id)));
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return kinds;
}
