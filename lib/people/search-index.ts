import type { Db } from "@/lib/db/types";
import { searchWordsOf } from "./search-words";

const PEOPLE_PER_STATEMENT = 1_000;

/** Call it for new people, and whenever a name or an email changes, beside `searchKeyOf`. */
export async function indexPeople(
  tx: Db,
  people: { id: bigint; name: string; email: string }[],
): Promise<void> {
  for (let start = 0; start < people.length; start += PEOPLE_PER_STATEMENT) {
    const batch = people.slice(start, start + PEOPLE_PER_STATEMENT);
    await tx.searchWord.deleteMany({ where: { employeeId: { in: batch.map(({ id }) => id) } } });
    await tx.searchWord.createMany({ data: batch.flatMap(searchWordsOf) });
  }
}
