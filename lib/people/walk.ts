// Going through many people a batch at a time, as exports, reports and payroll do.
import type { Company } from "@/lib/company/company";
import { walkById } from "@/lib/db/batches";
import { db } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/types";
import { toDbDate, type IsoDate } from "@/lib/time/dates";
import { readDepartmentNames } from "./departments";
import { toPerson, type Person } from "./person";

/** Kept small: other requests wait while a batch's ledgers or attendance are added up. */
const PEOPLE_PER_BATCH = 200;

export interface ListedPerson extends Person {
  email: string | null;
  department: string | null;
}

/** In order of id. It checks no permission. */
export async function* walkPeopleWhere(
  company: Company,
  ...filters: Prisma.EmployeeWhereInput[]
): AsyncGenerator<ListedPerson[]> {
  const departmentName = await readDepartmentNames(db(), company);
  const batches = walkById((after) =>
    db().employee.findMany({
      where: { AND: [{ id: { gt: after } }, ...filters] },
      include: { user: { select: { email: true } } },
      orderBy: { id: "asc" },
      take: PEOPLE_PER_BATCH,
    }),
  );
  for await (const rows of batches) {
    yield rows.map(({ user, ...row }) => ({
      ...toPerson(row),
      email: user.email,
      department: departmentName(row.departmentId),
    }));
  }
}

export function notLeftBefore(date: IsoDate): Prisma.EmployeeWhereInput {
  return { OR: [{ lastDay: { gte: toDbDate(date) } }, { lastDay: null, status: { not: "left" } }] };
}

/** People whose employment touches these dates. */
export function employedBetween(from: IsoDate, to: IsoDate): Prisma.EmployeeWhereInput {
  return { ...notLeftBefore(from), startDate: { lte: toDbDate(to) } };
}
