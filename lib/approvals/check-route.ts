import type { Company } from "@/lib/company/company";
import type { Db } from "@/lib/db/types";
import type { RouteStep } from "@/lib/forms/route";
import type { ApplicationType } from "@/lib/forms/types";
import { kindOf } from "@/lib/kinds";
import { readDepartments } from "@/lib/people/departments";
import { Refusal, type FieldErrors } from "@/lib/refusal";

/** Refuses a route that names what does not exist: its condition would silently never hold. */
export async function checkRoute(
  tx: Db,
  company: Company,
  type: ApplicationType,
  route: RouteStep[],
): Promise<void> {
  const kind = kindOf(type);
  const namedIds = route.flatMap((step) => step.people ?? []).map(BigInt);
  const employed = await tx.employee.findMany({
    where: { id: { in: namedIds }, status: { not: "left" } },
    select: { id: true },
  });
  const departments = await readDepartments(tx, company);
  const categories = (await kind.categories?.(tx, company)) ?? [];

  const lacksAny = (known: { id: bigint }[], ids: string[] = []): boolean =>
    ids.some((id) => !known.some((one) => String(one.id) === id));

  const fields: FieldErrors = {};
  route.forEach(({ people, when = {} }, index) => {
    if (lacksAny(employed, people)) {
      fields[`route.${index}.people`] = { key: "routes.errors.unknownPerson" };
    }
    if (lacksAny(departments, when.departmentIds)) {
      fields[`route.${index}.when.departmentIds`] = { key: "routes.errors.unknownDepartment" };
    }
    if (when.leaveTypes?.some((code) => !categories.includes(code))) {
      fields[`route.${index}.when.leaveTypes`] = { key: "routes.errors.unknownLeaveType" };
    }
    if (when.amountOver !== undefined && !kind.amountUnit) {
      fields[`route.${index}.when.amountOver`] = { key: "routes.errors.noAmount" };
    }
  });
  if (Object.keys(fields).length > 0) throw new Refusal("invalid", undefined, { fields });
}
