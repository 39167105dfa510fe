// What a heading says: which field it names, how surely, and in what unit.
import type { Unit } from "@/lib/forms/mends";

/** How surely a heading names a field. Of two columns, the surer is read. */
export const SURENESS = {
  /** The template's own heading. */
  own: 6,
  specific: 4,
  /** Such as "Days", which may be days left, taken or allowed. */
  vague: 2,
  /** It has a known heading among other words, as "Contract start date" has. Never read unasked. */
  partial: 0,
};

export interface HeadingMatch {
  sureness: number;
  /** The heading is not one of the known ones letter for letter, so its values have to fit. */
  isReworded: boolean;
}

/** A heading in the forms in which it is compared. */
export interface Heading {
  folded: string;
  words: string[];
}

const MAX_LENGTH = 100;
const REMARK = /[(（[][^()（）[\]]*[)）\]]/g;
const WORD =
  /员工|实际|当前|小时|分钟|个人|私人|紧急|上级|主管|经理|\p{sc=Han}|\d+|[^\P{L}\p{sc=Han}]+/gu;
const SAME_WORDS = new Map([
  ...["no", "nr", "num", "nbr"].map((word) => [word, "number"] as const),
  ...["worked", "working"].map((word) => [word, "work"] as const),
  ["emp", "employee"],
]);
/** Words that add nothing to a heading, or only its unit or year. */
const FILLER =
  /^(employees?|staff|s|of|the|actual|current|20\d\d|in|days|hours|hrs|weeks|minutes|员工|实际|当前|小时|分钟)$/;
/** Words that make a heading somebody else's, or not the one that counts at work. */
const OTHER =
  /^(personal|home|private|recovery|secondary|alternat(e|ive)|other|emergency|previous|manager|supervisor|approver|个人|私人|紧急|上级|主管|经理)$/;

const UNIT_WORDS: [Unit, RegExp][] = [
  ["hours", /\b(hours?|hrs?|h|std|stunden|heures|horas|uren)\b|小时|时数/],
  ["minutes", /\b(minutes?|mins?|minuten)\b|分钟/],
  ["weeks", /(?<!(per|a|\/) ?)\b(weeks?|wks?|wochen|semaines)\b|周数|\(周\)/],
];

/** `Start Date*`, `start_date` and `ｓｔａｒｔ－ｄａｔｅ` are one word. */
export function foldWord(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function spellOut(text: string): string {
  return text
    .slice(0, MAX_LENGTH)
    .replace(/[#＃№]/g, " number ")
    .normalize("NFKC")
    .replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, " ")
    .toLowerCase()
    .replace(/\be[- ]mail/g, "email");
}

export function parseHeading(text: string): Heading {
  const spelled = spellOut(text);
  const words = (spelled.match(WORD) ?? []).map((word) => SAME_WORDS.get(word) ?? word);
  return { folded: foldWord(spelled), words };
}

/** The unit that a heading or a cell names, unless that is days. */
export function unitOf(text: string): Unit | undefined {
  const spelled = spellOut(text);
  return UNIT_WORDS.find(([, pattern]) => pattern.test(spelled))?.[0];
}

/** The heading's other words, if it has all the words of the known one, in any order. */
function wordsBeyond(heading: Heading, known: Heading): string[] | undefined {
  if (!known.words.every((word) => heading.words.includes(word))) return undefined;
  return heading.words.filter((word) => !known.words.includes(word));
}

export interface KnownHeading extends Heading {
  sureness: number;
}

function matchLoosely(
  whole: Heading,
  bare: Heading,
  known: KnownHeading,
): HeadingMatch | undefined {
  const sureness = Math.min(known.sureness, SURENESS.specific);
  const isRewording = (words?: string[]): boolean => !!words?.every((word) => FILLER.test(word));
  const beyond = wordsBeyond(whole, known);
  const isPlainWithoutRemark = bare.folded === known.folded;
  if (isRewording(beyond) && !unitOf(beyond?.join(" ") ?? "")) {
    return { sureness, isReworded: !isPlainWithoutRemark };
  }
  // A unit to be converted counts against a heading, and so does a remark, as in `Email (old)`.
  if (isPlainWithoutRemark || isRewording(wordsBeyond(bare, known))) {
    return { sureness: sureness - 1, isReworded: !isPlainWithoutRemark };
  }
  return beyond && { sureness: SURENESS.partial, isReworded: true };
}

/** Gives a function that finds a heading's best match among a field's known headings. */
export function matcherOf(text: string): (known: KnownHeading[]) => HeadingMatch | undefined {
  const whole = parseHeading(text);
  const bare = parseHeading(text.slice(0, MAX_LENGTH).replace(REMARK, " "));
  return (known) => {
    const exact = known.find(({ folded }) => folded === whole.folded);
    if (exact) return { sureness: exact.sureness, isReworded: false };
    const matches = known.flatMap((one) => matchLoosely(whole, bare, one) ?? []);
    return matches.sort((a, b) => b.sureness - a.sureness || +a.isReworded - +b.isReworded)[0];
  };
}

/** Such as "Recovery email" or "Manager's name". */
export function isAboutAnother(text: string): boolean {
  return parseHeading(text).words.some((word) => OTHER.test(word));
}
