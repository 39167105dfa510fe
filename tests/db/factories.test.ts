import { expect, test } from "vitest";
import { authenticateToken } from "@/lib/auth/tokens";
import { db } from "@/lib/db/client";
import { createCompany, createPerson, createTeam } from "@/tests/support/factories";

test("a test's person can use their token, unless they have left", async () => {
  await createCompany();
  const { hr } = await createTeam();
  const leaver = await createPerson({ status: "left", lastDay: "2021-03-31" });

  expect((await authenticateToken(hr.token)).actor).toMatchObject({ id: hr.id, role: "hr" });
  await expect(authenticateToken(leaver.token)).rejects.toMatchObject({ code: "unauthenticated" });
});

test("a new company starts with nobody in it", async () => {
  await createCompany();
  await createTeam();
  await createCompany();

  expect(await db().user.count()).toBe(0);
});
