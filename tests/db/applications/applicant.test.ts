import { expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { selectApplicant } from "@/lib/db/submission";
import { numberColumns } from "@/lib/people/employee-numbers";
import { createCompany, createPerson } from "@/tests/support/factories";

test("the hand-written query of an applicant reads every column that Prisma does", async () => {
  await createCompany();
  const { id } = await createPerson();
  const row = await db().employee.update({ where: { id }, data: numberColumns("E007") });
  expect((await selectApplicant(db(), id))?.employee).toEqual(row);
});
