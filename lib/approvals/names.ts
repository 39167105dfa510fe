import { db } from "@/lib/db/client";
import type { PersonName } from "@/lib/forms/application-view";

export type NameOf = (id: bigint | string) => PersonName;

/** Looks up, in one statement, everyone whom a page will mention. */
export async function loadNames(ids: (bigint | string | null | undefined)[]): Promise<NameOf> {
  const distinct = new Set(ids.flatMap((id) => (id ? BigInt(id) : [])));
  const people = await db().employee.findMany({
    where: { id: { in: [...distinct] } },
    select: { id: true, name: true },
  });
  const names = new Map(people.map(({ id, name }) => [String(id), name]));
  return (id) => ({ id: String(id), name: names.get(String(id)) ?? "" });
}
