// By iconv-lite, because Node 20's own decoder reads Windows-1252 as Latin-1, and loses Š, Œ and ’.
import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { invalidField, Refusal } from "@/lib/refusal";

export interface DecodedText {
  text: string;
  encoding: string;
}

const SAMPLE_BYTES = 256 * 1024;
const REPLACEMENT = "\ufffd";
/** How many times more evidence one reading needs than the other, to be taken without asking. */
const CLEAR_MARGIN = 3;

const ONE_SCRIPT = new RegExp(
  ["Latin", "Greek", "Cyrillic", "Armenian", "Hebrew", "Arabic"]
    .map((script) => `^[\\p{scx=${script}}\\p{sc=Common}\\p{sc=Inherited}]+$`)
    .join("|"),
  "u",
);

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

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function isDamagedUtf8(sample: Buffer): boolean {
  const text = sample.toString("utf8");
  return count(text, /[\u0080-\ufffc]/g) > count(text, /\ufffd/g);
}

/** Chinese words are long runs of high bytes. Western accents stand alone, or two, among letters. */
function legacyEncoding(bytes: Buffer): string | undefined {
  const firstHighByte = bytes.findIndex((byte) => byte >= 0x80);
  const start = Math.max(0, firstHighByte - 1);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  if (isDamagedUtf8(sample)) return "utf-8";

  // GB18030 writes its rarest characters in four bytes, two of which are digits.
  const raw = sample.toString("latin1").replace(/(?:[\x81-\xfe]\d){2}/g, "\xff".repeat(4));
  const longRuns = count(raw, /[\x80-\xff]{3,}/g);
  const shortRuns = count(raw, /(?<![\x80-\xff])[\x80-\xff]{1,2}(?![\x80-\xff])/g);
  const loneBytes = count(raw, /(?<![\x80-\xff])[\x80-\xff](?![\x80-\xff])/g);
  const mayBeChinese = !iconv.decode(bytes, "gb18030").includes(REPLACEMENT);
  if (mayBeChinese && longRuns > loneBytes * CLEAR_MARGIN) return "gb18030";
  const isWestern = shortRuns > longRuns * CLEAR_MARGIN && (loneBytes > 0 || !mayBeChinese);
  return isWestern ? "windows-1252" : undefined;
}

/**
 * A few Chinese names have GB18030 bytes that are valid UTF-8 too, where they make a word
 * that no language has: marks and rare letters of different scripts.
 */
function isUtf8ByAccident(bytes: Buffer): boolean {
  const words = bytes.toString("utf8", 0, SAMPLE_BYTES).match(/\P{ASCII}+/gu) ?? [];
  const isStray = (word: string): boolean =>
    /^[\u0080-\u07ff]{2,4}$/.test(word) && !ONE_SCRIPT.test(word);
  return words.length > 0 && words.every(isStray);
}

function detectEncoding(bytes: Buffer): string | undefined {
  const utf16 = unmarkedUtf16(bytes);
  if (utf16) return utf16;
  if (bytes.includes(0)) throw new Refusal("invalid", "files.refused.notASpreadsheet");
  if (!isUtf8(bytes)) return legacyEncoding(bytes);
  return isUtf8ByAccident(bytes) ? "gb18030" : "utf-8";
}

function lineAt(text: string, index: number): number {
  return count(text.slice(0, index), /\r\n|\r|\n/g) + 1;
}

/** A byte-order mark decides; then the caller's choice; then the bytes, if they leave no doubt. */
export function decodeText(bytes: Buffer, chosen?: string): DecodedText {
  if (chosen && !iconv.encodingExists(chosen)) {
    throw invalidField("encoding", "files.refused.unknownEncoding", { encoding: chosen });
  }
  const encoding = markedEncoding(bytes) ?? chosen ?? detectEncoding(bytes);
  if (!encoding) {
    const raw = bytes.toString("latin1");
    const line = lineAt(raw, raw.search(/[\x80-\xff]/));
    throw invalidField("encoding", "files.refused.unclearEncoding", { line });
  }

  const text = iconv.decode(bytes, encoding);
  const damage = text.indexOf(REPLACEMENT);
  if (damage < 0) return { text, encoding };
  const values = { encoding, line: lineAt(text, damage) };
  throw invalidField("encoding", "files.refused.wrongEncoding", values);
}
