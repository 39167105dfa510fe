import { findInBatches } from "@/lib/db/batches";
import { db } from "@/lib/db/client";
import type { PersonName } from "@/lib/forms/application-view";

export type NameOf = (id: bigint | string) => PersonName;

/** Looks up everyone whom a page will mention, at once. */
export async function loadNames(ids: (bigint | string | null | undefined)[]): Promise<NameOf> {
  const known = ids.flatMap((id) => (id ? BigInt(id) : []));
  const people = await findInBatches(known, (batch) =>
    db().employee.findMany({ where: { id: { in: batch } }, select: { id: true, name: true } }),
  );
  const names = new Map(people.map(({ id, name }) => [String(id), name]));
  return (id) => ({ id: String(id), name: names.get(String(id)) ?? "" });
}
