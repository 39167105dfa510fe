// Tells UTF-8, GB18030 and Windows-1252 apart in a file that does not say which it is.
import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

const SAMPLE_BYTES = 256 * 1024;
/** How many times more evidence one reading needs than the other, to be taken without asking. */
const CLEAR_MARGIN = 3;

const ONE_SCRIPT = new RegExp(
  ["Latin", "Greek", "Cyrillic", "Armenian", "Hebrew", "Arabic"]
    .map((script) => `^[\\p{scx=${script}}\\p{sc=Common}\\p{sc=Inherited}]+$`)
    .join("|"),
  "u",
);

/** The common Chinese surnames whose bytes are also a Korean syllable's. */
const SURNAME =
  /(?<!\p{sc=Han})[李刘陈黄胡郭何高林罗梁韩冯邓曹彭董潘蔡蒋杜程吕丁马任卢姜崔陆范金贾方白毛邱秦江顾侯孟龙段雷钱黎贺]/gu;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/**
 * A few Chinese names have GB18030 bytes that are valid UTF-8 too, where they make a word that no
 * language has: marks and rare letters of different scripts.
 */
function isUtf8ByAccident(sample: Buffer): boolean {
  const words = sample.toString("utf8").match(/\P{ASCII}+/gu) ?? [];
  const isStray = (word: string): boolean =>
    /^[\u0080-\u07ff]{2,4}$/.test(word) && !ONE_SCRIPT.test(word);
  return words.length > 0 && words.every(isStray);
}

function isDamagedUtf8(sample: Buffer): boolean {
  const text = sample.toString("utf8");
  return count(text, /[\u0080-\ufffc]/g) > count(text, /\ufffd/g);
}

/** Russian, Japanese and Korean code pages also decode without an error, but as nonsense. */
function isAnotherScript(sample: Buffer, longRuns: string[]): boolean {
  const share = (pattern: RegExp): number =>
    longRuns.filter((run) => pattern.test(run)).length / longRuns.length;
  const isCyrillic = share(/^[\xc0-\xdf]?[\xe0-\xff]+$/) > 0.5;
  const kana = count(sample.toString("latin1"), /(?:[\x82\x83][\x40-\xfc]){2,}/g);
  const surnames = count(iconv.decode(sample, "gb18030"), SURNAME);
  const isKorean = share(/^(?:[\xb0-\xc8][\xa1-\xfe])+$/) === 1 && surnames < longRuns.length / 4;
  return isCyrillic || isKorean || kana > longRuns.length / 10;
}

/** Chinese words are long runs of high bytes. Western accents stand alone, or in twos. */
export function detectCodePage(bytes: Buffer): string | undefined {
  if (isAscii(bytes)) return "utf-8";
  const start = bytes.findIndex((byte) => byte >= 0x80);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  if (isUtf8(bytes)) return isUtf8ByAccident(sample) ? "gb18030" : "utf-8";
  if (isDamagedUtf8(sample)) return "utf-8";

  // GB18030 writes its rarest characters in four bytes, two of which are digits.
  const raw = sample.toString("latin1").replace(/(?:[\x81-\xfe]\d){2}/g, "\xd7".repeat(4));
  const runs = raw.match(/[\x80-\xff]+/g) ?? [];
  const longRuns = runs.filter((run) => run.length > 2);
  const loneBytes = runs.filter((run) => run.length === 1).length;
  if (isAnotherScript(sample, longRuns)) return undefined;

  const mayBeChinese = !iconv.decode(bytes, "gb18030").includes("\ufffd");
  if (mayBeChinese && longRuns.length > loneBytes * CLEAR_MARGIN) return "gb18030";
  const isMostlyShort = runs.length - longRuns.length > longRuns.length * CLEAR_MARGIN;
  return isMostlyShort && (loneBytes > 0 || !mayBeChinese) ? "windows-1252" : undefined;
}
