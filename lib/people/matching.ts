import type { Prisma } from "@/lib/db/types";
import { searchRanges } from "./search-words";

/** People for whom each word of the search begins a word of their name or email. */
export function matchingPeople(search: string): Prisma.EmployeeWhereInput {
  const ranges = searchRanges(search);
  if (ranges.length === 0) return { id: { in: [] } };
  return { AND: ranges.map((word) => ({ words: { some: { word } } })) };
}
