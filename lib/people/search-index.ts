import { batchesOf } from "@/lib/db/batches";
import { insertMany } from "@/lib/db/insert-many";
import type { Db } from "@/lib/db/types";
import { searchWordsOf } from "./search-words";

interface Named {
  id: bigint;
  name: string;
  email: string;
}

/** For people who have no words in the index yet. */
export async function indexNewPeople(tx: Db, people: Named[]): Promise<void> {
  await insertMany(tx, "search_words", people.flatMap(searchWordsOf));
}

/** Call it whenever a name or an email changes, beside `searchKeyOf`. */
export async function indexPeople(tx: Db, people: Named[]): Promise<void> {
  for (const batch of batchesOf(people)) {
    await tx.searchWord.deleteMany({ where: { employeeId: { in: batch.map(({ id }) => id) } } });
    await indexNewPeople(tx, batch);
  }
}
