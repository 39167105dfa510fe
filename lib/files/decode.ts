// Decodes with iconv-lite, because Node 20's own decoder reads Windows-1252 as Latin-1, and so
// loses Š, Œ and the curly quotes.
import iconv from "iconv-lite";
import { invalidField, Refusal } from "@/lib/refusal";
import { detectCodePage } from "./code-page";
import { looksWestern, readingsOf, type Reading } from "./readings";

export interface DecodedText {
  text: string;
  encoding: string;
  /** Set when `encoding` is only the likeliest of several, with the first line in doubt. */
  unsureEncoding?: { line: number; readings: Reading[] };
}

const REPLACEMENT = "\ufffd";

const BYTE_ORDER_MARKS = [
  ["utf-32le", "fffe0000"],
  ["utf-32be", "0000feff"],
  ["utf-8", "efbbbf"],
  ["utf-16le", "fffe"],
  ["utf-16be", "feff"],
  ["gb18030", "84319533"],
] as const;

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  return BYTE_ORDER_MARKS.find(([, mark]) => start.startsWith(mark))?.[0];
}

/** Every digit and delimiter in UTF-16 has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) < sample.length / 10) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function detectEncoding(bytes: Buffer): string | undefined {
  const utf16 = unmarkedUtf16(bytes);
  if (utf16) return utf16;
  if (bytes.includes(0)) throw new Refusal("invalid", "files.refused.notASpreadsheet");
  return detectCodePage(bytes);
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n|\r|\n/).length;
}

function decodeUnsure(bytes: Buffer, isLatin: boolean): DecodedText {
  const raw = bytes.toString("latin1");
  const line = lineAt(raw, raw.search(/[\x80-\xff]/));
  const readings = readingsOf(bytes, isLatin);
  const encoding = readings[0]?.encoding;
  if (!encoding) throw invalidField("encoding", "files.refused.unclearEncoding", { line });
  return { text: iconv.decode(bytes, encoding), encoding, unsureEncoding: { line, readings } };
}

/** A byte-order mark decides; then the caller's choice; then the bytes, if they leave no doubt. */
export function decodeText(bytes: Buffer, chosen?: string): DecodedText {
  if (chosen && !iconv.encodingExists(chosen)) {
    throw invalidField("encoding", "files.refused.unknownEncoding", { encoding: chosen });
  }
  const encoding = markedEncoding(bytes) ?? chosen ?? detectEncoding(bytes);
  const isLatin = !chosen && encoding === "windows-1252";
  if (!encoding || (isLatin && !looksWestern(bytes))) return decodeUnsure(bytes, isLatin);

  const text = iconv.decode(bytes, encoding);
  const damage = text.indexOf(REPLACEMENT);
  if (damage < 0) return { text, encoding };
  const values = { encoding, line: lineAt(text, damage) };
  throw invalidField("encoding", "files.refused.wrongEncoding", values);
}
