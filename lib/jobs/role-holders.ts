import { db } from "@/lib/db/client";

export async function findRoleHolders(role: "hr" | "admin"): Promise<bigint[]> {
  const holders = await db().employee.findMany({
    where: { role, status: { not: "left" } },
    select: { id: true },
  });
  return holders.map((holder) => holder.id);
}
