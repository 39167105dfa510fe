import type { Db } from "@/lib/db/types";

export async function loadNames(from: Db, ids: string[]): Promise<(id: string) => string> {
  const people = await from.employee.findMany({
    where: { id: { in: [...new Set(ids)].map(BigInt) } },
    select: { id: true, name: true },
  });
  const names = new Map(people.map(({ id, name }) => [String(id), name]));
  return (id) => names.get(id) ?? "";
}
