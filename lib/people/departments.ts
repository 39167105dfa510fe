import { createHash } from "node:crypto";
import type { Company } from "@/lib/company/company";
import { cachedConfiguration, renewRevision } from "@/lib/company/configuration";
import { recordEvent } from "@/lib/core/audit";
import type { Db } from "@/lib/db/types";

export interface Department {
  id: bigint;
  name: string;
  headId: bigint | null;
}

/** Every department, in order of name. */
export const readDepartments = cachedConfiguration(async (from): Promise<Department[]> => {
  const departments = await from.department.findMany({ omit: { nameKey: true } });
  return departments.sort((a, b) => a.name.localeCompare(b.name, "zh"));
});

/** Returns a lookup of a department's name by its id. */
export async function readDepartmentNames(
  from: Db,
  company: Company,
): Promise<(id?: bigint | null) => string | null> {
  const departments = await readDepartments(from, company);
  const names = new Map(departments.map(({ id, name }) => [id, name]));
  return (id) => (id ? (names.get(id) ?? null) : null);
}

/** Names that differ only in case or width are one department. */
export function departmentKey(name: string): string {
  return createHash("sha256").update(name.normalize("NFKC").toLowerCase()).digest("hex");
}

/**
 * The id of the department of that name, which is created if it is new. Hold the company's lock,
 * and load the company again before reading configuration: its revision may have changed.
 */
export async function ensureDepartment(
  tx: Db,
  name: string,
  actorId: bigint | null,
): Promise<bigint> {
  const nameKey = departmentKey(name);
  const existing = await tx.department.findUnique({ where: { nameKey } });
  if (existing) return existing.id;

  const { id } = await tx.department.create({ data: { name, nameKey } });
  await renewRevision(tx);
  await recordEvent(tx, { kind: "department.added", actorId, data: { name } });
  return id;
}
