// Made-up names, so that a search for a surname finds more people in a larger company.

const GIVEN_NAMES = `Ada Aisha Alan Amara Anna Arjun Ben Callum Carlos Chen Chloe Daniel Diego Elena
  Emma Ewan Fatima Freya Gareth Grace Hannah Ian Isla Ivan James Julia Katie Kenji Leon Lucas Marcus
  Maria Mei Nadia Niamh Noah Oliver Omar Priya Ravi Ruth Samuel Sofia Tara Tomasz Viktor Zara`;
const BEGINNINGS = `Ash Black Brad Brook Cald Clay Dun Fair Gold Green Hart Holm King Lang Mar New
  Oak Red Stan Thorn`;
const ENDINGS = "bury by croft field ford ley more ton well wood";

const wordsOf = (text: string): string[] => text.split(/\s+/);
const givenNames = wordsOf(GIVEN_NAMES);
const surnames = wordsOf(ENDINGS).flatMap((end) => wordsOf(BEGINNINGS).map((start) => start + end));

/** The lists' lengths have no common factor, so a whole name comes again only after 9,400. */
export function nameOf(number: number): { name: string; email: string } {
  const name = `${givenNames[number % givenNames.length]} ${surnames[number % surnames.length]}`;
  return { name, email: `${name.toLowerCase().replace(" ", ".")}.${number}@example.com` };
}
